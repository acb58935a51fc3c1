using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Lowers a block operation to tables for tiles. This beats unrolling the block: one load of an entry serves several vectors, and
/// the code stays in the instruction cache.
/// </summary>
internal sealed class TileLoops(BlockOperation operation, LibraryBuilder library)
{
    private readonly int[][]? _others = (operation as Contract)?.Bras ?? (operation as Store)?.Targets;

    public IEnumerable<CountedCall> Lower()
    {
        // At most twelve products at a time, which sixteen registers can hold with their factors.
        int vectors = operation.Vectors.Length, height = vectors switch { 1 => 8, 2 => 6, _ => 4 };
        int triples = vectors < 3 ? 0 : vectors / 3 - (vectors % 3 == 1 ? 1 : 0);
        int[][] groups =
            [.. Arrays.Range(0, 3 * triples).InRunsOf(3), .. Arrays.Range(3 * triples, vectors - 3 * triples).InRunsOf(2)];
        int origin = operation.Vectors.Concat(_others ?? []).Min(slots => slots.Min());
        return from like in groups.GroupBy(@group => @group.Length)
               from panels in Arrays.Range(0, operation.Block.Length).InRunsOf(height)
                   .Select(rows => new Panel(operation.Block, rows)).GroupBy(panel => panel.Rows.Length)
               select Lower([.. like], [.. panels], origin);
    }

    /// <summary>One call, for groups of one number of vectors and panels of one number of rows.</summary>
    private CountedCall Lower(int[][] groups, Panel[] panels, int origin)
    {
        int width = groups[0].Length, columns = operation.Block[0].Length;
        bool triangular = operation is Form && panels.All(panel => panel.IsTriangular);
        var tile = new Tile(panels[0].Rows.Length, width, triangular);
        double[] entries = [.. panels.SelectMany(panel => panel.Entries(triangular))];
        List<int> arguments =
        [
            groups.Length,
            Interleaved(operation.Vectors, Arrays.Range(0, columns)),
            width * columns,
            panels.Length,
            library.Indices(panels.SelectMany(panel => (int[])[panel.First * width, panel.Length - tile.UnrolledColumns])),
            library.Constants(entries),
        ];
        if (_others is not null)
            arguments.Add(Interleaved(_others, [.. panels.SelectMany(panel => panel.Rows)]));
        var call = new Call(tile.Write(operation, library), new(arguments))
        {
            WorkOffset = origin,
            OutputOffset = (operation as Form)?.Output ?? 0,
        };
        return new CountedCall(call, (long)groups.Length * width * (entries.Length + panels.Length * tile.Rows));

        int Interleaved(int[][] slots, int[] positions) => library.Indices(
            from vectors in groups from position in positions from vector in vectors select slots[vector][position] - origin);
    }

    /// <summary>Some rows of a block, from their first column that is not zero to their last.</summary>
    private sealed class Panel
    {
        private readonly double[][] _entries;

        public Panel(double[][] block, int[] rows)
        {
            (Rows, _entries) = (rows, Array.ConvertAll(rows, row => block[row]));
            First = _entries.Min(row => Array.FindIndex(row, entry => entry != 0));
            Length = _entries.Max(row => Array.FindLastIndex(row, entry => entry != 0)) + 1 - First;
        }

        public int[] Rows { get; }
        public int First { get; }
        public int Length { get; }

        /// <summary>Whether each row starts at least as many columns in as there are rows above it.</summary>
        public bool IsTriangular =>
            Enumerable.Range(0, Rows.Length).All(k => _entries[k].Take(First + k).All(entry => entry == 0));

        /// <summary>Column by column, without the zeros below the diagonal if it is taken as triangular.</summary>
        public IEnumerable<double> Entries(bool triangular) => Enumerable.Range(0, Length)
            .SelectMany(column => _entries.Take(triangular ? column + 1 : Rows.Length), (column, row) => row[First + column]);
    }
}
