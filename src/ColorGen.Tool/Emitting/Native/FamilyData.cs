using System.Numerics;
using ColorGen.Core;
using ColorGen.Core.Bases;
using ColorGen.Core.Channels;
using ColorGen.Core.Processes;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>A whole number that is a member of each channel, since it differs between the kernels.</summary>
internal sealed record ChannelSize(string Name, string Summary, int[] ByKernel);

/// <summary>
/// The sizes and tables that describe a family's channels. Kernels are counted from 1, so that 0 means no channel.
/// </summary>
internal sealed class FamilyData
{
    public const string LineCount = "line_count";

    private readonly Dictionary<BigInteger, int> _divisors = [];
    private readonly int[][] _rows;

    public FamilyData(FamilyProgram program)
    {
        (Family, Kernels) = (program.Family, program.Kernels);
        Bases = [.. Kernels.SelectMany(kernel => kernel.Bases, (_, named) => named.Role).Distinct()];
        Lists = [.. Kernels.SelectMany(kernel => kernel.Lists, (_, list) => list.Role).Distinct()];
        Sizes =
        [
            new(LineCount, "The number of quark lines.", [.. Kernels.Select(kernel => kernel.Process.Quarks.Length)]),
            .. Bases.Select(role => SizeOf(role, role.Summary)),
            .. Lists.Where(role => !role.ListsLegs).Select(role => SizeOf(role, $"The length of {Snake(role.Name)}.")),
        ];
        _rows = [.. Family.Channels.Select(Row).Order(Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b)))];
    }

    public Family Family { get; }
    public IReadOnlyList<SumProgram> Kernels { get; }

    /// <summary>The bases and lists that any of the kernels has.</summary>
    public BasisRole[] Bases { get; }

    public ListRole[] Lists { get; }
    public ChannelSize[] Sizes { get; }
    public int Legs => Family.LegCount;
    public int Partons => Kernels[0].Process.ColoredLegs;
    public int MostLines => Sizes[0].ByKernel.Max();

    /// <summary>The numbers of colour states and of orders of identical particles, which the table of rows points into.</summary>
    public IEnumerable<double> Divisors => _divisors.Keys.Select(divisor => (double)divisor);

    /// <summary>The bases that have slots in any of the kernels.</summary>
    public IEnumerable<BasisRole> FilledBases => Bases.Where(role => Most(role) > 0);

    /// <summary>The name of a dimension's length, in snake case.</summary>
    public static string CountOf(Dimension dimension) =>
        Snake(dimension is ListRole list ? list.Item + "Count" : dimension.Length);

    /// <summary>The member of a channel that gives a span's length, or null if that is the same for all channels.</summary>
    public static string? SizeIn(SumSpan span) => span is { Shape: [var only], LegAxis: null } ? CountOf(only) : null;

    public int Most(Dimension dimension) => Kernels.Max(kernel => kernel.Lengths.GetValueOrDefault(dimension));

    /// <summary>Whether a basis has tables of quark lines, and of their turns.</summary>
    public bool HasLines(BasisRole role) => MostLines > 0 && Most(role) > 0;

    public bool HasTurns(BasisRole role) =>
        Kernels.Any(kernel => BasisOf(kernel, role) is { Count: > 0 } basis && basis.Key(0).Lines.Length > 0);

    /// <summary>Each kernel in which a basis has slots, with its number and its tables.</summary>
    public IEnumerable<(int Kernel, BasisTables Tables)> TablesOf(BasisRole role) =>
        from kernel in Kernels.Index()
        from named in kernel.Item.Bases
        where named.Role == role && named.Basis.Count > 0
        select (kernel.Index + 1, new BasisTables(named, kernel.Item.Request));

    /// <summary>The numbers that are the same for all channels.</summary>
    public IEnumerable<NamedConstant> Numbers() =>
    [
        .. new StaticData(Kernels[0]).Numbers().ExceptBy(Sizes.Select(size => size.Name), constant => constant.Name),
        new("channel_count", "The number of channels.", Family.Channels.Count),
    ];

    /// <summary>What arrays need that are to serve every channel.</summary>
    public IEnumerable<NamedConstant> Maxima() =>
        Sizes.Select(size =>
            new NamedConstant("max_" + size.Name, $"The largest {size.Name} of any channel.", size.ByKernel.Max()));

    public IEnumerable<Table> Tables() => AllTables().Where(table => table.Values.Count > 0);

    private IEnumerable<Table> AllTables()
    {
        const string Listed = "The PDG codes of each channel, with one order of its outgoing particles.";
        yield return new("channel_pdg", [.. Family.Channels.SelectMany(channel => channel.Pdg)], Listed) { Columns = Legs };
        yield return new("channel_rows", [.. _rows.SelectMany(row => row)])
        {
            Columns = _rows[0].Length,
            Comment = "The channels, sorted. Each has its codes with the outgoing ones sorted, the kernel's number for each of "
                + "those legs, the kernel, and where its two divisors stand.",
        };
        yield return ByKernel("sizes", "Each kernel's sizes.", Sizes.Length, k => Sizes.Select(size => size.ByKernel[k]));
        if (Bases.Any(HasLines))
            yield return ByKernel("quarks", "Each kernel's quarks.", MostLines, k => Quarks(Kernels[k].Process));
        foreach (Table table in Bases.Where(HasLines).SelectMany(LineTables))
            yield return table;
        foreach (ListRole role in Lists)
        {
            // All kernels have their colourless legs in the same places.
            string name = "kernel_" + Snake(role.Name);
            yield return role.ListsLegs
                ? new(name, NumbersOf(Kernels[0], role)) { Columns = role.Width }
                : ByKernel(name, role.Summary, Most(role) * role.Width, k => NumbersOf(Kernels[k], role));
        }
    }

    /// <summary>With one quark line or none, all slots of a kernel share a row.</summary>
    private Table[] LineTables(BasisRole role)
    {
        string name = Snake(role.Name);
        List<int> starts = [], rows = [];
        foreach (SumProgram kernel in Kernels)
        {
            starts.Add(rows.Count / (2 * MostLines));
            Basis? basis = BasisOf(kernel, role);
            for (int slot = 0; slot < basis?.Count && (slot == 0 || kernel.Process.Quarks.Length > 1); slot++)
            {
                rows.AddRange(Padded(basis.Antiquarks(slot), MostLines));
                rows.AddRange(Padded(basis.Key(slot).Lines.Select(line => line.TurnSign), MostLines));
            }
        }
        return
        [
            new($"{name}_line_starts", starts) { Comment = "How many rows of the next table come before each kernel's." },
            new($"{name}_lines", rows) { Columns = 2 * MostLines, Comment = "Each slot's antiquarks, then its turns." },
        ];
    }

    private int[] Row(Channel channel)
    {
        int[] legs = [.. Enumerable.Range(0, Legs).OrderBy(leg => leg < Family.IncomingCount ? int.MinValue : channel.Pdg[leg])];
        return
        [
            .. legs.Select(leg => channel.Pdg[leg]),
            .. legs.Select(leg => channel.KernelLegs[leg]),
            channel.Kernel + 1,
            _divisors.Number(channel.ColorStates(Family.Request.Nc)),
            _divisors.Number(channel.IdenticalOrders),
        ];
    }

    private ChannelSize SizeOf(Dimension dimension, string summary) =>
        new(CountOf(dimension), summary, [.. Kernels.Select(kernel => kernel.Lengths.GetValueOrDefault(dimension))]);

    private Table ByKernel(string name, string comment, int width, Func<int, IEnumerable<int>> row) =>
        new(name, [.. Kernels.SelectMany((_, k) => Padded(row(k), width))]) { Columns = width, Comment = comment };

    private static Basis? BasisOf(SumProgram kernel, BasisRole role) =>
        kernel.Bases.FirstOrDefault(named => named.Role == role)?.Basis;

    private static IReadOnlyList<int> NumbersOf(SumProgram kernel, ListRole role) =>
        kernel.Lists.FirstOrDefault(list => list.Role == role)?.Numbers ?? [];

    private static IEnumerable<int> Quarks(Process process) => process.Quarks.Select(quark => process.Partons[quark].Number);

    private static IEnumerable<int> Padded(IEnumerable<int> numbers, int width) =>
        numbers.Concat(Enumerable.Repeat(0, width)).Take(width);
}
