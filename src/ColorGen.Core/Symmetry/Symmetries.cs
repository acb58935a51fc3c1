using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Symmetry;

/// <summary>The swaps of like partons, and the charge conjugation, that leave a matrix as it is.</summary>
internal sealed class Symmetries
{
    // Below this many partons in a class, every way of splitting it is worth a look.
    private const int SmallClass = 6;
    private const double LargestGroup = 100_000;

    private readonly Process _process;
    private readonly List<List<int>> _classes = [];
    private readonly Relabeling? _conjugation;

    public Symmetries(Process process, Func<Relabeling, bool> holds)
    {
        _process = process;
        for (int parton = 0; parton < process.Partons.Count; parton++)
        {
            List<int>? like = _classes.Find(members => CanSwap(members[^1], parton));
            if (like is null)
                _classes.Add(like = []);
            like.Add(parton);
        }

        int[] images = Arrays.Range(0, process.Partons.Count);
        foreach ((int quark, int antiquark) in process.Quarks.Zip(process.Antiquarks, (q, a) => (q, a)))
            (images[quark], images[antiquark]) = (antiquark, quark);
        var conjugation = new Relabeling(images, Conjugates: true);
        _conjugation = holds(conjugation) ? conjugation : null;

        bool CanSwap(int a, int b) => process.Partons[a].Kind == process.Partons[b].Kind && holds(Swap(a, b));
    }

    /// <summary>Relabellings from which all the others follow.</summary>
    public IEnumerable<Relabeling> Generators => _classes.SelectMany(Swaps).Concat(_conjugation is null ? [] : [_conjugation]);

    /// <summary>The subgroups that may give the cheapest evaluation. The largest does not always.</summary>
    public IEnumerable<SymmetryGroup> Subgroups()
    {
        IEnumerable<int[][]> choices = [[]];
        foreach (List<int> like in _classes)
            choices = choices.SelectMany(_ => Splits(like.Count), (parts, split) => (int[][])[.. parts, .. Parts(like, split)]);
        foreach (int[][] parts in choices)
        {
            var group = new SymmetryGroup(parts.Select(Swaps));
            if (group.Order > LargestGroup)
                continue;
            yield return group;

            // Conjugation does not commute with swaps of quarks.
            bool commutes = parts.All(part => part.Length == 1 || _process.Partons[part[0]].Kind == LegKind.Gluon);
            if (_conjugation is not null && commutes)
                yield return new SymmetryGroup([.. group.Factors, [_conjugation]]);
        }
    }

    /// <summary>The sizes of the parts to cut a class into, largest first.</summary>
    private static IEnumerable<int[]> Splits(int count) => Partitions(count, Shape.MaxBoxes).Where(split =>
    {
        if (count < SmallClass)
            return true;
        bool nearlyWhole = split[0] >= Math.Min(count - 2, Shape.MaxBoxes);
        bool singles = split[0] == 1, pairs = split[0] == 2 && split[^2] == 2;
        return nearlyWhole || singles || pairs;
    });

    private static IEnumerable<int[]> Partitions(int count, int largest) => count == 0
        ? [[]]
        : Enumerable.Range(1, Math.Min(count, largest)).Reverse()
            .SelectMany(part => Partitions(count - part, part), (part, rest) => (int[])[part, .. rest]);

    private static IEnumerable<int[]> Parts(List<int> like, int[] split) =>
        split.Select((length, k) => like.Skip(split.Take(k).Sum()).Take(length).ToArray());

    private Relabeling[] Swaps(IReadOnlyList<int> like) => Arrays.Of(like.Count - 1, k => Swap(like[k], like[k + 1]));

    private Relabeling Swap(int a, int b) => Relabeling.Swap(_process.Partons.Count, a, b);
}
