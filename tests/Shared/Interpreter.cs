using System.Numerics;
using ColorGen.Core.Plans;
using RealMatrix = ColorGen.Core.Algebra.RealMatrix;

namespace ColorGen.Tests;

/// <summary>Runs a plan on one point, plainly. This is what every printer's output must compute.</summary>
internal sealed class Interpreter
{
    private readonly Complex[][] _spaces = new Complex[(int)Space.Output + 1][];
    private readonly double[] _parameters;
    private readonly int _choice;

    private Interpreter(double[] parameters, int choice) => (_parameters, _choice) = (parameters, choice);

    private Complex[] Work => _spaces[(int)Space.Work];

    private Complex[] Output => _spaces[(int)Space.Output];

    /// <summary>The outputs, each with its two lanes as a complex number.</summary>
    public static Complex[] Run(Plan plan, Complex[][] inputs, double[] parameters, int choice = 0)
    {
        var interpreter = new Interpreter(parameters, choice);
        inputs.CopyTo(interpreter._spaces, 0);

        // A plan may not count on what its work slots held before.
        interpreter._spaces[(int)Space.Work] = [.. Enumerable.Repeat(Complex.NaN, plan.WorkSize)];
        interpreter._spaces[(int)Space.Output] = new Complex[plan.OutputSize];
        interpreter.Run(plan.Operations);
        return interpreter.Output;
    }

    private static Complex Total(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Zero, Complex.Add);

    private static Complex Dot(RealMatrix matrix, int row, ReadOnlySpan<Complex> values)
    {
        double real = 0, imaginary = 0;
        for (int column = 0; column < values.Length; column++)
        {
            double weight = matrix[row, column].ToDouble();
            real += weight * values[column].Real;
            imaginary += weight * values[column].Imaginary;
        }
        return new(real, imaginary);
    }

    private static Complex Lanewise(Complex a, Complex b) => new(a.Real * b.Real, a.Imaginary * b.Imaginary);

    private void Run(IEnumerable<Operation> operations)
    {
        foreach (Operation operation in operations)
        {
            switch (operation)
            {
                case Gather gather:
                    for (int k = 0; k < gather.Slots.Length; k++)
                        _spaces[(int)gather.Target][gather.Slots[k]] = Total(gather.Rows[k].Select(Read));
                    break;
                case Mix mix:
                    foreach (MixTuple tuple in mix.Tuples)
                        Run(mix.Network, tuple.Slots, tuple.Sources);
                    break;
                case BlockOperation block:
                    foreach (BlockVector vector in block.Vectors)
                        Run(block, vector);
                    break;
                case Convolve convolve:
                    for (int k = 0; k < convolve.Rows.Length * convolve.Order; k++)
                        Work[convolve.To + k] = Sum(convolve, convolve.Rows[k / convolve.Order], k % convolve.Order);
                    break;
                case NestedTransform transform:
                    Run(transform, transform.Levels.Length - 1, coset: 0, new Queue<SlotRun>(transform.Runs));
                    break;
                case Strips strips:
                    for (int strip = 0; strip < strips.Copies.Length; strip++)
                        Run(strips, strip);
                    break;
                case Norms norms:
                    for (int k = 0; k < norms.Count; k++)
                        Output[k] = Lanewise(Output[k], Output[k]);
                    break;
                case Subplan subplan:
                    Output[subplan.Output] = Run(subplan.Body, [Array.ConvertAll(subplan.Input, Read)], _parameters)[0];
                    break;
                case Chosen chosen when chosen.Case == _choice:
                    Run(chosen.Body);
                    break;
            }
        }
    }

    private void Run(NestedTransform transform, int number, int coset, Queue<SlotRun> runs)
    {
        Level level = transform.Levels[number];
        bool back = transform.IsTransposed;
        InTurn(back, RunBelow, () => Array.ForEach(level.Joins, join => Run(join, transform.Origin, coset, back)));

        void RunBelow()
        {
            for (int inner = 0; number > 0 && inner < level.Cosets; inner++)
                Run(transform, number - 1, inner, runs);
            SlotRun? run = number == 0 ? runs.Dequeue() : null;
            for (int k = 0; k < run?.Offsets.Length; k++)
                Copy(ref _spaces[(int)transform.Outer][run.Start + run.Offsets[k]], ref Work[transform.Origin + k], back);
        }
    }

    private void Run(Join join, int origin, int coset, bool back)
    {
        Mix[] mixes = back ? [.. join.Mixes.Reverse().Select(mix => mix.Transposed())] : join.Mixes;
        for (int column = 0; column < join.Columns; column++)
        {
            int first = origin + join.First + column * join.Length;
            InTurn(back, () => Array.ForEach(mixes, RunMix), () => Array.ForEach(join.Handovers, HandOver));

            void RunMix(Mix mix)
            {
                foreach (MixTuple tuple in mix.Tuples)
                    Run(mix.Network, Array.ConvertAll(tuple.Slots, place => first + place), null);
            }

            void HandOver(Handover handover)
            {
                int target = origin + handover.Targets[coset] + column * handover.Step;
                for (int k = 0; k < handover.Places.Length; k++)
                    Copy(ref Work[first + handover.Places[k]], ref Work[target + k], back);
            }
        }
    }

    private void Run(Strips strips, int strip)
    {
        CopyRuns(back: false);
        Run(strips.Body.Select(operation => strips.Step == 0 ? operation : ((Mix)operation).Moved(strip * strips.Step)));
        if (strips.WritesBack)
            CopyRuns(back: true);

        void CopyRuns(bool back)
        {
            foreach (RunCopy copy in strips.Copies[strip])
            {
                (int start, int[] offsets) = copy.Lanes.Single();
                for (int k = 0; k < offsets.Length; k++)
                    Copy(ref _spaces[(int)strips.Space][start + offsets[k]], ref Work[copy.Target + k], back);
            }
        }
    }

    private static void InTurn(bool back, Action first, Action second)
    {
        (back ? second : first)();
        (back ? first : second)();
    }

    private static void Copy(ref Complex from, ref Complex to, bool back) => (back ? ref from : ref to) = back ? to : from;

    private void Run(Network network, int[] slots, Source[]? sources)
    {
        Complex[] values = sources is null ? Array.ConvertAll(slots, slot => Work[slot]) : Array.ConvertAll(sources, Read);
        Span<Complex> old = stackalloc Complex[values.Length];
        foreach ((RealMatrix matrix, int[] places) in network.Steps)
        {
            for (int k = 0; k < places.Length; k++)
                old[k] = values[places[k]];
            for (int row = 0; row < places.Length; row++)
                values[places[row]] = Dot(matrix, row, old[..places.Length]);
        }
        for (int k = 0; k < slots.Length; k++)
            Work[slots[k]] = values[k];
    }

    private void Run(BlockOperation operation, BlockVector vector)
    {
        Complex[] values = Array.ConvertAll(vector.Columns, slot => Work[slot]);
        for (int row = 0; row < operation.Block.Rows; row++)
        {
            Complex product = Dot(operation.Block, row, values);
            switch (operation)
            {
                case Squares squares:
                    Output[squares.Output] += Lanewise(product, product);
                    break;
                case Contract contract:
                    Complex bra = Work[vector.Rows[row]];
                    Output[contract.Output] += Lanewise(bra, product);
                    if (contract.Complex)
                        Output[contract.Output + 1] += Lanewise(Complex.ImaginaryOne * bra, product);
                    break;
                case Store:
                    Work[vector.Rows[row]] = product;
                    break;
            }
        }
    }

    private Complex Sum(Convolve convolve, ConvolutionRow row, int element)
    {
        (int[] products, int order, int from, _, _) = convolve;
        return Total(row.Terms.Select(term =>
            term.Weight.ToDouble() * Work[from + term.Orbit * order + products[term.Element * order + element]]));
    }

    private Complex Read(Source source) => _spaces[(int)source.Space][source.Slot] * source.Weight.ToDouble()
        * (source.Parameter == Source.NoParameter ? 1 : _parameters[source.Parameter])
        * (source.TimesI ? Complex.ImaginaryOne : Complex.One);
}
