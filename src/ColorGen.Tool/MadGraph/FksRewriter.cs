using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>
/// Rewrites the tree-level matrix elements of an NLO folder, which MadFKS integrates: Borns, colour links and real emissions.
/// Each file is proved by itself, so one that is left alone keeps none of the others from gaining.
/// </summary>
internal sealed partial class FksRewriter(Changes changes, CancellationToken cancellation) : IRewriter
{
    private const string AllLinks = "sborn_sf.f";

    private readonly ColorLibrary _library = new(cancellation);

    // The links of a Born share these, and its folder's files come one after another.
    private LinkedBorn? _born;

    /// <summary>In each folder the Borns come first, then the links, and then the real emissions with 2 before 10.</summary>
    public IEnumerable<string> Find() =>
        from full in Directory.GetDirectories(changes.Folder[ProcessFolder.Subprocesses], "P*").Order(StringComparer.Ordinal)
        where File.Exists(Path.Combine(full, "born.f"))
        from name in Directory.GetFiles(full).Select(file => Path.GetFileName(file)).Where(name => IsServed(full, name))
            .Order(StringComparer.Ordinal).OrderBy(name => (name[0], IsLink(name), name.Length))
        select $"{ProcessFolder.Subprocesses}/{Path.GetFileName(full)}/{name}";

    public string Rewrite(string path)
    {
        if (Path.GetFileName(path) == AllLinks)
            throw new NothingToGainException("its charge links are the Born times electric charges, and have no colour sum");
        var source = new SourceFile(path, changes);
        if (IsLink(Path.GetFileName(path)))
            return RewriteLink(source);
        var matrix = new MatrixFile(source, _library);
        changes.Link(source.Folder);
        string sums = JampRewrite.Rewrite(_library, source);
        matrix.Rewrite();
        return $"{matrix.Data.Rows} JAMPs: matrix{sums}";
    }

    public void Finish() => _library.WriteTo(changes);

    private static bool IsLink(string name) => name.StartsWith("b_sf_", StringComparison.Ordinal);

    /// <summary>The file that chooses among the links gets a verdict only where QED corrections need charge links.</summary>
    private static bool IsServed(string folder, string name) => Served().IsMatch(name)
        || (name == AllLinks && Path.Combine(folder, "fks_info.inc") is var info && File.Exists(info)
            && new FixedFormFile(File.ReadAllText(info)).Statements.Any(statement => NeedsCharges().IsMatch(statement.Text)));

    private string RewriteLink(SourceFile source)
    {
        // The list only suggests a basis. The proof holds the link against it, and rests on nothing else in the Born's file.
        string[] structures = ColorData.Structures(new FixedFormFile(changes.Original($"{source.Folder}/born.f")));
        if (structures.Length == 1)
            throw new NothingToGainException("nothing to gain with 1 JAMP");
        var link = new ColorLink(source);
        ListedBasis basis = _library.Basis(structures, link.Size);
        if (_born is null || !_born.IsThatOf(link, basis))
            _born = new LinkedBorn(link, basis, _library, cancellation);
        (int first, int second) = _born.LegsOf(link);
        changes.Link(source.Folder);

        link.CallInstead(_born.Subroutine(link).ToUpperInvariant(), (first + 1, second + 1), isHalved: first == second);
        source.Commit();
        int[] legs = [basis.Legs[first], basis.Legs[second]];
        return "colour link of " + (first == second ? $"leg {legs[0]} with itself" : $"legs {legs.Min()} and {legs.Max()}");
    }

    [GeneratedRegex(@"^DATANEED_CHARGE_LINKS_D/.*\.TRUE\.")]
    private static partial Regex NeedsCharges();

    [GeneratedRegex(@"^(born|born_hel|born_cnt_[0-9]+|b_sf_[0-9]+|matrix_[0-9]+)\.f$")]
    private static partial Regex Served();
}
