using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a block operation to tables for a <see cref="Tile"/>. The block is cut into panels of a few rows.</summary>
internal static class TileLoops
{
    public static IEnumerable<CountedCall> Lower(BlockOperation operation, LibraryBuilder library)
    {
        // At most twelve products at a time, which sixteen registers can hold with their factors.
        int vectors = operation.Vectors.Length, rows = vectors switch { 1 => 8, 2 => 6, _ => 4 };
        int triples = vectors < 3 ? 0 : vectors / 3 - (vectors % 3 == 1 ? 1 : 0);
        (Tile Tile, int First, int Count)[] runs =
            [(new Tile(rows, 3), 0, 3 * triples), (new Tile(rows, Math.Min(2, vectors)), 3 * triples, vectors - 3 * triples)];

        // A store fills its last panel up by repeating the last row, and a form with rows of zeros.
        double[] filler = operation is Store ? operation.Block[^1] : new double[operation.Block[0].Length];
        Panel[] panels = [.. Filled(operation.Block, rows, filler).InRunsOf(rows).Select(Panel.Of)];
        int constants = library.Constants(panels.SelectMany(panel => panel.Entries));
        int[][]? others = (operation as Contract)?.Bras ?? (operation as Store)?.Targets;
        int origin = operation.Vectors.Concat(others ?? []).Min(slots => slots.Min());
        return runs.Where(run => run.Count > 0).Select(run =>
        {
            int width = run.Tile.Vectors;
            int Interleaved(IEnumerable<int[]> slots) => library.Indices(slots.Skip(run.First).Take(run.Count).ToArray()
                .InRunsOf(width).SelectMany(group => Enumerable.Range(0, group[0].Length).SelectMany(_ => group, (k, v) => v[k] - origin)));

            List<int> arguments =
            [
                run.Count / width, Interleaved(operation.Vectors), width * operation.Block[0].Length,
                panels.Length, library.Indices(panels.SelectMany(panel => (int[])[panel.First * width, panel.Length])), constants,
            ];
            if (others is not null)
                arguments.Add(Interleaved(others.Select(slots => Filled(slots, rows, slots[^1]))));
            var call = new Call(run.Tile.Write(operation, library), new(arguments))
            {
                WorkOffset = origin,
                OutputOffset = (operation as Form)?.Output ?? 0,
            };
            return new CountedCall(call, (long)run.Count * panels.Sum(panel => panel.Entries.Length + rows));
        });
    }

    private static T[] Filled<T>(T[] items, int multiple, T filler) =>
        [.. items, .. Enumerable.Repeat(filler, (multiple - items.Length % multiple) % multiple)];

    /// <summary>Some rows, column by column, from the first column that is not zero to the last.</summary>
    private sealed record Panel(int First, int Length, double[] Entries)
    {
        public static Panel Of(double[][] rows)
        {
            int first = rows.Select(row => Array.FindIndex(row, entry => entry != 0)).Where(column => column >= 0).Min();
            int length = rows.Max(row => Array.FindLastIndex(row, entry => entry != 0)) + 1 - first;
            return new Panel(first, length, Arrays.Of(length * rows.Length, k => rows[k % rows.Length][first + k / rows.Length]));
        }
    }
}
