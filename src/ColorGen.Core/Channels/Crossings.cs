using ColorGen.Core.Bases;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Channels;

/// <summary>
/// Sorts the subprocesses of one line into those that are crossings or renamings of each other. With all legs counted as
/// outgoing, a colour sum depends only on the number of gluons, the number of quark lines and, in a minimal basis, on the
/// pairings of quarks with antiquarks that the flavours allow. Two subprocesses share a kernel if some renumbering of the quarks,
/// and another of the antiquarks, turns the pairings of one into those of the other. Gluons keep their order, and colourless legs
/// their numbers.
/// </summary>
/// <param name="basis">The basis of the request.</param>
/// <param name="admit">Throws if a subprocess is past a limit. It is called before any long search.</param>
internal sealed class Crossings(BasisKind basis, Action<Process> admit)
{
    private readonly List<(Process Process, Shape Shape)> _kernels = [];
    private readonly Dictionary<Shape, Renumbering> _known = [];

    /// <summary>For each kernel, the first subprocess that it serves. The kernel has that one's leg numbers.</summary>
    public IEnumerable<Process> Kernels => _kernels.Select(kernel => kernel.Process);

    public Channel Place(Subprocess subprocess)
    {
        Process process = subprocess.Process;
        (int kernel, int[] quarks, int[] antiquarks) = _known.GetOrAdd(ShapeOf(process), shape => Find(process, shape));
        Process target = _kernels[kernel].Process;
        int[] legs = Arrays.Range(1, process.Legs.Count);
        Map(process.Gluons, target.Gluons);
        Map(process.Quarks, Array.ConvertAll(quarks, k => target.Quarks[k]));
        Map(process.Antiquarks, Array.ConvertAll(antiquarks, k => target.Antiquarks[k]));
        return new Channel(process, subprocess.Pdg, kernel, legs);

        void Map(int[] partons, int[] images)
        {
            for (int k = 0; k < partons.Length; k++)
                legs[process.Partons[partons[k]].Number - 1] = target.Partons[images[k]].Number;
        }
    }

    /// <summary>Past the limit on lines there is no minimal basis, so its pairings need not be listed.</summary>
    private Shape ShapeOf(Process process)
    {
        int lines = process.Quarks.Length;
        bool hasPairings = basis == BasisKind.Minimal && lines <= Limits.MinimalQuarkLines;
        return new(lines, new(hasPairings ? MinimalBases.Pairings(process).Select(Permutations.Rank) : []));
    }

    /// <summary>The orders are tried lexicographically, so a subprocess keeps the order of its legs wherever it can.</summary>
    private Renumbering Find(Process process, Shape shape)
    {
        admit(process);
        IEnumerable<Renumbering> fitting =
            from kernel in Enumerable.Range(0, _kernels.Count)
            let target = _kernels[kernel].Shape
            where target.Lines == shape.Lines && target.Pairings.Count == shape.Pairings.Count
            from antiquarks in Permutations.Of(shape.Lines)
            from quarks in Permutations.Of(shape.Lines)
            where shape.Pairings.All(pairing => target.Pairings.Contains(Renumbered(pairing, quarks, antiquarks)))
            select new Renumbering(kernel, quarks, antiquarks);
        if (fitting.FirstOrDefault() is { } found)
            return found;
        _kernels.Add((process, shape));
        return new(_kernels.Count - 1, Arrays.Range(0, shape.Lines), Arrays.Range(0, shape.Lines));
    }

    private static int Renumbered(int rank, int[] quarks, int[] antiquarks)
    {
        int[] pairing = Permutations.AtRank(quarks.Length, rank), image = new int[quarks.Length];
        for (int quark = 0; quark < pairing.Length; quark++)
            image[quarks[quark]] = antiquarks[pairing[quark]];
        return Permutations.Rank(image);
    }

    /// <summary>All subprocesses of a line have as many partons, so the lines fix the gluons too.</summary>
    /// <param name="Lines">The number of quark lines.</param>
    /// <param name="Pairings">The rank of each allowed pairing among all permutations; none for the trace basis.</param>
    private sealed record Shape(int Lines, EquatableList<int> Pairings);

    /// <param name="Kernel">The kernel.</param>
    /// <param name="Quarks">For each quark of the subprocess, which of the kernel's quarks it is.</param>
    /// <param name="Antiquarks">The same for the antiquarks.</param>
    private sealed record Renumbering(int Kernel, int[] Quarks, int[] Antiquarks);
}
