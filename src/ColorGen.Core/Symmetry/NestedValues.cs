using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>Runs a nested transform at build time, on the row of a matrix.</summary>
internal sealed class NestedValues(
    NestedTransform transform, int size, Func<int, Real> valueOfSlot, CancellationToken cancellation)
{
    private readonly Real[] _work = new Real[size];
    private int _nextRun;

    /// <summary>The work slots that the transform leaves.</summary>
    public Real[] Compute()
    {
        Run(transform.Levels.Length - 1, coset: 0);
        return _work;
    }

    private void Run(int level, int coset)
    {
        if (level == 0)
            Read(transform.Runs[_nextRun++]);
        for (int inner = 0; level > 0 && inner < transform.Levels[level].Cosets; inner++)
            Run(level - 1, inner);
        foreach (Join join in transform.Levels[level].Joins)
        {
            for (int column = 0; column < join.Columns; column++)
                Run(join, column, coset);
        }
    }

    private void Read(SlotRun run)
    {
        for (int k = 0; k < run.Offsets.Length; k++)
            _work[k] = valueOfSlot(run.Start + run.Offsets[k]);
    }

    private void Run(Join join, int column, int coset)
    {
        cancellation.ThrowIfCancellationRequested();
        int first = join.First + column * join.Length;
        foreach (Mix mix in join.Mixes)
        {
            var values = new Real[mix.Network.Size];
            foreach ((int[] places, _) in mix.Tuples)
            {
                for (int k = 0; k < values.Length; k++)
                    values[k] = _work[first + places[k]];
                foreach (Step step in mix.Network.Steps)
                    step.Apply(values);
                for (int k = 0; k < values.Length; k++)
                    _work[first + places[k]] = values[k];
            }
        }
        foreach ((int[] places, int[] targets, int step) in join.Handovers)
        {
            for (int k = 0; k < places.Length; k++)
                _work[targets[coset] + column * step + k] = _work[first + places[k]];
        }
    }
}
