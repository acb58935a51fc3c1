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
internal sealed class TileLoops(LibraryBuilder library)
{
    private readonly Dictionary<(RealMatrix Block, int Rows), Panels[]> _panels = [];

    public IEnumerable<CountedCall> Lower(BlockOperation operation)
    {
        int rows = Costs.TileRows(operation.SharesBlock ? int.MaxValue : operation.Vectors.Length);
        Panels[] cut = _panels.GetOrAdd((operation.Block, rows), _ => Cut(operation.Parts, rows));

        // Slots are counted from here, so that the same block in other work slots has the same tables.
        int origin = operation.Vectors.Min(vector => vector.Columns.Concat(vector.Rows).Min());
        return
            from like in Costs.InGroups(operation.Vectors.Length)
            let groups = operation.Vectors.Skip(like.First).ToArray().InRunsOf(like.Width).Take(like.Count).ToArray()
            from panels in cut
            select Lower(operation, groups, panels, origin);
    }

    private static bool AreAdjacent(BlockVector[] group) => Enumerable.Range(1, group.Length - 1).All(k =>
        group[k].Columns.Concat(group[k].Rows).SequenceEqual(group[0].Columns.Concat(group[0].Rows).Select(slot => slot + k)));

    private Panels[] Cut(RealMatrix[] parts, int height) => [..
        from rows in Arrays.Range(0, parts[0].Rows).InRunsOf(height)
        group new Panel(parts, rows) by rows.Length into like
        let triangular = like.All(panel => panel.IsTriangular)
        let entries = like.SelectMany(panel => panel.Entries(triangular)).ToArray()
        select parts.Length == 1
            ? new Panels([.. like], triangular, library.Constants(entries), entries.Length)
            : new Panels([.. like], triangular, library.WideConstants(entries), entries.Length / WideConstant.Entries)];

    private CountedCall Lower(BlockOperation operation, BlockVector[][] groups, Panels panels, int origin)
    {
        (int width, int columns, Panel[] all) = (groups[0].Length, operation.Block.Columns, panels.All);
        bool adjacent = operation.SharesBlock && groups.All(AreAdjacent);
        var tile = new Tile(all[0].Rows.Length, width, panels.AreTriangular, adjacent, IsWide: operation.OddBlock is not null);
        List<int> arguments =
        [
            groups.Length,
            Interleaved(vector => vector.Columns, Arrays.Range(0, columns)),
            tile.Listed * columns,
            all.Length,
            library.Indices(all.SelectMany(panel => (int[])[panel.First * tile.Listed, panel.Length - tile.UnrolledColumns])),
            panels.Start,
        ];
        if (operation is not Squares)
            arguments.Add(Interleaved(vector => vector.Rows, [.. all.SelectMany(panel => panel.Rows)]));
        var call = new Call(tile.Write(operation, library), arguments)
        {
            WorkOffset = origin,
            OutputOffset = (operation as BlockSum)?.Output ?? 0,
        };
        return new CountedCall(call, (long)groups.Length * width * (panels.Entries + all.Length * tile.Rows));

        // Tiles read the slots by group, then by position, then by vector.
        int Interleaved(Func<BlockVector, int[]> slotsOf, int[] positions) => library.Indices(
            from vectors in groups
            from position in positions
            from vector in vectors.Take(tile.Listed)
            select slotsOf(vector)[position] - origin);
    }

    /// <summary>The panels of one height, where their entries start in the table of constants, and how many those are.</summary>
    private sealed record Panels(Panel[] All, bool AreTriangular, int Start, int Entries);

    /// <summary>Some rows of a block, from their first column that is not zero to their last.</summary>
    private sealed class Panel
    {
        private readonly RealMatrix[] _parts;

        public Panel(RealMatrix[] parts, int[] rows)
        {
            (_parts, Rows) = (parts, rows);
            int[] columns = Arrays.Range(0, parts[0].Columns);
            int[] starts = Array.ConvertAll(rows, row => Array.FindIndex(columns, column => IsOccupied(row, column)));
            First = starts.Min();
            Length = rows.Max(row => Array.FindLastIndex(columns, column => IsOccupied(row, column))) + 1 - First;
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
            int lanes = _parts.Length == 1 ? 1 : WideConstant.Entries;
            for (int column = 0; column < Length; column++)
            {
                foreach (int row in Rows.Take(triangular ? column + 1 : Rows.Length))
                {
                    for (int lane = 0; lane < lanes; lane++)
                        yield return _parts[lane * _parts.Length / lanes][row, First + column];
                }
            }
        }

        private bool IsOccupied(int row, int column) => !_parts[0][row, column].IsZero || !_parts[^1][row, column].IsZero;
    }
}
