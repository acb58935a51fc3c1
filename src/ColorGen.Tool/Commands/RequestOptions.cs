using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using ColorGen.Core;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>The process, and an option for each property of the attribute.</summary>
internal sealed class RequestOptions
{
    private readonly Argument<string> _process = new("process")
    {
        Description = "In quotes: all outgoing, as in \"qbq ggg\", or as MadGraph takes it, as in \"g g > t t~ g\".",
    };

    private readonly Choice<BasisKind> _basis =
        new("--basis", "Independent subamplitudes (the default), or traces and open strings as in MadGraph.");

    private readonly Option<bool> _correlators = new("--correlators") { Description = "Emit the colour correlators too." };
    private readonly Option<bool> _loopCorrelators = new("--loop-correlators") { Description = "Emit those of one loop too." };
    private readonly Option<bool> _doubles = new("--double-correlators") { Description = "Emit double ones and tripoles too." };
    private readonly Option<bool> _exchange = new("--exchange") { Description = "Emit gluon exchange as an operator too." };
    private readonly Option<bool> _flows = new("--flows") { Description = "Emit colour flows too." };
    private readonly Option<bool> _expansion = new("--expansion") { Description = "Emit the sums by powers of N too." };
    private readonly Option<string[]> _tree = Structures("--tree-structures", "tree");
    private readonly Option<string[]> _oneLoop = Structures("--loop-structures", "one-loop");
    private readonly Option<string[]> _twoLoop = Structures("--two-loop-structures", "two-loop");

    private readonly Option<string[]> _only = new("--only")
    {
        Description = "Emit only these sums, such as born or loop-squared, each in all its forms.",
        HelpName = "sum...",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    // One for each of StructureFile.Lists.
    private readonly Option<string>[] _files =
    [
        File("--tree-structures-file", "tree"),
        File("--loop-structures-file", "one-loop"),
        File("--two-loop-structures-file", "two-loop"),
    ];

    public Choice<Normalization> Normalization { get; } =
        new("--normalization", "tr(T^a T^b) is delta (the default), or delta/2 as in MadGraph.");

    public Option<int?> Loop { get; } = new("--loop")
    {
        Description = "The loop order; 0 by default.",
        HelpName = "0|1|2",
        CustomParser = WholeNumber,
    };

    public Option<int?> Nc { get; } = new("--nc")
    {
        Description = "The number of colours. Without it, emit takes 3, and the other commands keep it general.",
        HelpName = "n",
        CustomParser = WholeNumber,
    };

    /// <summary>The options that choose the sums.</summary>
    private Option[] Sums => [_correlators, _loopCorrelators, _doubles, _exchange, _flows, _expansion, _only];

    /// <summary>The option of the commands that take a line with p and j.</summary>
    public static Option<int?> Flavors(string description) => new("--flavors")
    {
        Description = description,
        HelpName = "0-5",
        CustomParser = WholeNumber,
    };

    public void AddTo(Command command)
    {
        command.Add(_process);
        Option[] options = [Loop, Nc, _basis, Normalization, .. Sums, _tree, _oneLoop, _twoLoop];
        foreach (Option option in options.Concat(_files))
            command.Add(option);
    }

    public SumRequest Read(ParseResult parsed)
    {
        EquatableList<string>? List(Option<string[]> option) =>
            parsed.GetValue(option) is { Length: > 0 } texts ? new(texts) : null;
        var request = new SumRequest(parsed.GetRequiredValue(_process));
        return request with
        {
            Loop = parsed.GetValue(Loop) ?? request.Loop,
            Nc = parsed.GetValue(Nc) ?? request.Nc,
            StatedBasis = _basis.Stated(parsed),
            StatedNormalization = Normalization.Stated(parsed),
            Correlators = parsed.GetValue(_correlators),
            LoopCorrelators = parsed.GetValue(_loopCorrelators),
            DoubleCorrelators = parsed.GetValue(_doubles),
            Exchange = parsed.GetValue(_exchange),
            Flows = parsed.GetValue(_flows),
            Expansion = parsed.GetValue(_expansion),
            Only = List(_only) is { } names ? new(names.SelectMany(name => name.Split(','))) : null,
            TreeStructures = List(_tree),
            LoopStructures = List(_oneLoop),
            TwoLoopStructures = List(_twoLoop),
        };
    }

    /// <summary>Reads the files of structures that the options name.</summary>
    public IEnumerable<StructureFile> ReadFiles(ParseResult parsed)
    {
        for (int k = 0; k < _files.Length; k++)
        {
            if (parsed.GetValue(_files[k]) is { } path)
                yield return StructureFile.Parse(StructureFile.Lists[k], path, InputFile.Lines(path));
        }
    }

    /// <summary>The options that were given, and have no bearing on a result with these needs.</summary>
    public IEnumerable<Option> Unused(ParseResult parsed, Needs needs)
    {
        bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };
        Option[] lists = [_tree, _oneLoop, _twoLoop];
        List<Option> unused = needs.Sums ? [] : [.. Sums];
        if (!needs.Nc)
            unused.Add(Nc);
        if (parsed.GetValue(Loop) > needs.Orders.DefaultIfEmpty().Max())
            unused.Add(Loop);
        if (needs.Orders.All(order => IsGiven(lists[order]) || IsGiven(_files[order])))
            unused.Add(_basis);
        foreach (int order in Needs.UpTo(2).Except(needs.Orders))
            unused.AddRange([lists[order], _files[order]]);
        return unused.Where(IsGiven);
    }

    private static int? WholeNumber(ArgumentResult result)
    {
        string typed = result.Tokens[0].Value;
        if (int.TryParse(typed, CultureInfo.InvariantCulture, out int number))
            return number;
        string option = ((OptionResult)result.Parent!).Option.Name;
        result.AddError($"{option} is '{typed}'; it must be a whole number of at most 9 digits.");
        return null;
    }

    private static Option<string> File(string name, string order) => new(name)
    {
        Description = $"A file with one {order} colour structure a line, or - for standard input.",
        HelpName = "file",
    };

    private static Option<string[]> Structures(string name, string order) => new(name)
    {
        Description = $"Your own {order} colour structures, each in quotes.",
        HelpName = "structure...",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };
}
