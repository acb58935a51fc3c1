using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Lowers a block operation to tables for tiles. This beats unrolling the block: one load of an entry serves several vectors, and
/// the code stays in the instruction cache.
/// </summary>
/// <remarks>
/// The vectors are cut into groups of two or three, and the rows of the block into panels. A <see cref="Tile"/> multiplies one
/// group by one panel. Groups and panels of like sizes share a call, which loops over both.
/// </remarks>
internal sealed class TileLoops(BlockOperation operation, LibraryBuilder library)
{
    // Slots are counted from here, so that the same block in other work slots has the same tables.
    private readonly int _origin = operation.Vectors.Min(vector => vector.Columns.Concat(vector.Rows).Min());

    public IEnumerable<CountedCall> Lower()
    {
        Panel[] panels = [.. Arrays.Range(0, operation.Block.Rows).InRunsOf(Costs.TileRows(operation.Vectors.Length))
            .Select(rows => new Panel(operation.Block, rows))];
        foreach (VectorGroups groups in Groups())
        {
            foreach (IGrouping<int, Panel> like in panels.GroupBy(panel => panel.Rows.Length))
                yield return Lower(groups, [.. like]);
        }
    }

    /// <summary>As many threes as leave no vector alone, then twos.</summary>
    private IEnumerable<VectorGroups> Groups()
    {
        int vectors = operation.Vectors.Length, inThrees = vectors % 3 == 1 ? Math.Max(0, vectors - 4) : vectors / 3 * 3;
        if (inThrees > 0)
            yield return new VectorGroups(First: 0, Count: inThrees / 3, Width: 3);
        if (vectors > inThrees)
            yield return new VectorGroups(First: inThrees, Count: (vectors - inThrees + 1) / 2, Width: Math.Min(vectors, 2));
    }

    private CountedCall Lower(VectorGroups groups, Panel[] panels)
    {
        int columns = operation.Block.Columns;
        bool triangular = panels.All(panel => panel.IsTriangular);
        var tile = new Tile(panels[0].Rows.Length, groups.Width, triangular);
        Real[] entries = [.. panels.SelectMany(panel => panel.Entries(triangular))];
        List<int> arguments =
        [
            groups.Count,
            Interleaved(groups, vector => vector.Columns, Arrays.Range(0, columns)),
            groups.Width * columns,
            panels.Length,
            library.Indices(panels.SelectMany(panel => (int[])[panel.First * groups.Width, panel.Length - tile.UnrolledColumns])),
            library.Constants(entries),
        ];
        if (operation is not Squares)
            arguments.Add(Interleaved(groups, vector => vector.Rows, [.. panels.SelectMany(panel => panel.Rows)]));
        var call = new Call(tile.Write(operation, library), arguments)
        {
            WorkOffset = _origin,
            OutputOffset = (operation as BlockSum)?.Output ?? 0,
        };
        return new CountedCall(call, (long)groups.Count * groups.Width * (entries.Length + panels.Length * tile.Rows));
    }

    /// <summary>Lists slots in the order in which tiles read them: by group, then by position, then by vector.</summary>
    private int Interleaved(VectorGroups groups, Func<BlockVector, int[]> slotsOf, int[] positions)
    {
        var slots = new List<int>();
        for (int group = 0; group < groups.Count; group++)
        {
            foreach (int position in positions)
            {
                for (int k = 0; k < groups.Width; k++)
                    slots.Add(slotsOf(operation.Vectors[groups.First + group * groups.Width + k])[position] - _origin);
            }
        }
        return library.Indices(slots);
    }

    /// <summary>Consecutive groups of vectors that have one width.</summary>
    private readonly record struct VectorGroups(int First, int Count, int Width);

    /// <summary>Some rows of a block, from their first column that is not zero to their last.</summary>
    private sealed class Panel
    {
        private readonly RealMatrix _block;

        public Panel(RealMatrix block, int[] rows)
        {
            (_block, Rows) = (block, rows);
            int[] starts = Array.ConvertAll(rows, row => Array.FindIndex(block.Row(row), IsOccupied));
            First = starts.Min();
            Length = rows.Max(row => Array.FindLastIndex(block.Row(row), IsOccupied)) + 1 - First;
            IsTriangular = Enumerable.Range(0, rows.Length).All(k => starts[k] >= First + k);
        }

        public int[] Rows { get; }
        public int First { get; }
        public int Length { get; }

        /// <summary>Whether each row starts at least as many columns in as there are rows above it.</summary>
        public bool IsTriangular { get; }

        /// <summary>Column by column, without the zeros below the diagonal if it is taken as triangular.</summary>
        public IEnumerable<Real> Entries(bool triangular)
        {
            for (int column = 0; column < Length; column++)
            {
                foreach (int row in Rows.Take(triangular ? column + 1 : Rows.Length))
                    yield return _block[row, First + column];
            }
        }

        private static bool IsOccupied(Real entry) => !entry.IsZero;
    }
}
