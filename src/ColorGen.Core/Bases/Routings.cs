using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>
/// Where a loop can lie. With the legs round a disc, quark lines are chords that do not cross, and cut it into regions. The loop
/// lies in one, and each line turns right or left of it. Seen from the loop, the ordering is a cycle of items: lone gluons, and
/// outermost lines with all that they enclose. Gap g lies in front of position g of the ordering.
/// </summary>
internal static class Routings
{
    /// <summary>Every primitive of every pairing, independent or not. Its ordering starts at the lowest antiquark.</summary>
    public static IEnumerable<SlotKey> All(BasisContext context)
    {
        Process process = context.Process;
        int first = process.Antiquarks[0];
        int[] others = Arrays.IndicesWhere(process.Partons.Count, parton => parton != first);
        int[][] orderings = [.. Permutations.Of(others).Select(rest => (int[])[first, .. rest])];
        foreach (int[] pairing in MinimalBases.Pairings(process))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            RoutedLine[] lines =
                Arrays.Of(pairing.Length, k => new RoutedLine(process.Quarks[k], process.Antiquarks[pairing[k]], LoopTurn.Right));
            foreach (int[] ordering in orderings.Where(ordering => !Cross(ordering, lines)))
            {
                foreach (SlotKey key in Enumerable.Range(0, ordering.Length).Select(gap => At(ordering, lines, gap)).Distinct())
                    yield return key;
            }
        }
    }

    /// <summary>The items of a primitive, each as its partons in order.</summary>
    public static int[][] Items(SlotKey key)
    {
        int n = key.Ordering.Length;
        int[] gaps = Arrays.IndicesWhere(n, gap => key.Lines.All(line => line.TurnAt(key.Ordering, gap) == line.Turn));
        int[] twice = [.. key.Ordering, .. key.Ordering];
        var items = new int[gaps.Length][];
        for (int k = 0; k < gaps.Length; k++)
        {
            int end = k + 1 < gaps.Length ? gaps[k + 1] : gaps[0] + n;
            items[k] = [.. twice.Take(end).Skip(gaps[k])];
        }
        return items;
    }

    /// <summary>The primitive whose loop touches a gap.</summary>
    private static SlotKey At(int[] ordering, RoutedLine[] lines, int gap) =>
        new(ordering, Array.ConvertAll(lines, line => line with { Turn = line.TurnAt(ordering, gap) }));

    /// <summary>Two lines cross if the ends of one lie on different sides of the other.</summary>
    private static bool Cross(int[] ordering, RoutedLine[] lines)
    {
        for (int k = 1; k < lines.Length; k++)
        {
            int quark = Array.IndexOf(ordering, lines[k].Quark), antiquark = Array.IndexOf(ordering, lines[k].Antiquark);
            for (int other = 0; other < k; other++)
            {
                if (lines[other].TurnAt(ordering, quark) != lines[other].TurnAt(ordering, antiquark))
                    return true;
            }
        }
        return false;
    }
}
