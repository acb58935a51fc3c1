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

    // Which part of a wide point is at hand: 0 for the even one, 1 for the odd one, and null if the plan is not for such a point.
    private readonly int? _part;

    // The loops around the operation at hand, each with its turn.
    private readonly List<(Loop Loop, int Turn)> _loops = [];

    private Interpreter(double[] parameters, int choice, int? part) => (_parameters, _choice, _part) = (parameters, choice, part);

    private Complex[] Work => _spaces[(int)Space.Work];

    private Complex[] Output => _spaces[(int)Space.Output];

    private int Part => _part ?? throw new InvalidOperationException("Only a plan for a wide point has two parts.");

    /// <summary>The outputs, each with its two lanes as a complex number.</summary>
    public static Complex[] Run(Plan plan, Complex[][] inputs, double[] parameters, int choice = 0) =>
        Run(plan, inputs, parameters, choice, part: null);

    /// <summary>The same for a wide point: the plan runs once for each part, and an output is the mean of the two.</summary>
    public static Complex[] RunWide(Plan plan, Complex[][] inputs, double[] parameters, int choice = 0) =>
        [.. Run(plan, inputs, parameters, choice, 0).Zip(Run(plan, inputs, parameters, choice, 1), (a, b) => (a + b) / 2)];

    private static Complex[] Run(Plan plan, Complex[][] inputs, double[] parameters, int choice, int? part)
    {
        var interpreter = new Interpreter(parameters, choice, part);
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
                        Run(mix.Network, tuple);
                    break;
                case IndexedMix mix:
                    Run(mix);
                    break;
                case BlockOperation block:
                    Run(block);
                    break;
                case Convolve convolve:
                    for (int k = 0; k < convolve.Rows.Length * convolve.Order; k++)
                        Work[convolve.To + k] = Sum(convolve, convolve.Rows[k / convolve.Order], k % convolve.Order);
                    break;
                case Loop loop:
                    for (int turn = 0; turn < loop.Count; turn++)
                    {
                        _loops.Add((loop, turn));
                        Run(loop.Body);
                        _loops.RemoveAt(_loops.Count - 1);
                    }
                    break;
                case Norms norms:
                    for (int k = 0; k < norms.Count; k++)
                        Output[k] = Lanewise(Output[k], Output[k]);
                    break;
                case Subplan subplan:
                    Output[subplan.Output] = Run(subplan.Body, [Array.ConvertAll(subplan.Input, Read)], _parameters, 0, _part)[0];
                    break;
                case Case chosen:
                    Run(chosen.Number == _choice ? chosen.Body : []);
                    break;
                default:
                    throw Unknown(operation);
            }
        }
    }

    private static NotSupportedException Unknown(Operation operation) => new($"{operation.GetType().Name} has no meaning here.");

    /// <summary>How far the loops have moved a work slot. The slots of a tuple move together, and so do its sources.</summary>
    private int Shift(int slot)
    {
        int shift = 0;
        foreach ((Loop loop, int turn) in _loops)
            shift += turn * loop.StepOf(slot);
        return shift;
    }

    private void Run(Network network, MixTuple tuple)
    {
        int shift = Shift(tuple.Slots[0]);
        int sourceShift = tuple.Sources is [{ Space: Space.Work } first, ..] ? Shift(first.Slot) : 0;
        Complex[] values = Mixed(network, tuple.Sources is null
            ? Array.ConvertAll(tuple.Slots, slot => Work[slot + shift])
            : Array.ConvertAll(tuple.Sources, source => Read(source with { Slot = source.Slot + sourceShift })));
        for (int k = 0; k < values.Length; k++)
            Work[tuple.Slots[k] + shift] = values[k];
    }

    private void Run(IndexedMix mix)
    {
        int next = mix.First + _loops.Sum(each => each.Turn * each.Loop.ListStep);
        foreach (int[] slots in mix.Tuples)
        {
            int shift = Shift(slots[0]);
            Complex[] values = Mixed(mix.Network, mix.Writes
                ? Array.ConvertAll(slots, slot => Work[slot + shift])
                : [.. Enumerable.Range(next, mix.TupleLength).Select(index => Read(mix.List[index]))]);
            Complex[] target = mix.Writes ? _spaces[(int)mix.List.Model.Space] : Work;
            for (int k = 0; k < values.Length; k++)
                target[mix.Writes ? mix.List.Slots[next + k] : slots[k] + shift] = values[k];
            next += mix.TupleLength;
        }
    }

    private Complex[] Mixed(Network network, Complex[] sources)
    {
        Complex[] values = sources.Length == network.Size
            ? sources
            : [.. sources.Chunk(2).Select(pair => Part == 0 ? pair[0] + pair[1] : pair[0] - pair[1])];
        Span<Complex> old = stackalloc Complex[values.Length];
        foreach ((RealMatrix matrix, int[] places) in network.Steps)
        {
            for (int k = 0; k < places.Length; k++)
                old[k] = values[places[k]];
            for (int row = 0; row < places.Length; row++)
                values[places[row]] = Dot(matrix, row, old[..places.Length]);
        }
        return values;
    }

    /// <summary>A block's terms are added up before they join an output, which keeps the rounding of a long sum small.</summary>
    private void Run(BlockOperation operation)
    {
        var totals = new Complex[operation is Contract { Complex: true } ? 2 : 1];
        foreach (BlockVector vector in operation.Vectors)
            Run(operation, vector, totals);
        for (int k = 0; operation is BlockSum sum && k < totals.Length; k++)
            Output[sum.Output + k] += totals[k];
    }

    private void Run(BlockOperation operation, BlockVector vector, Complex[] totals)
    {
        Complex[] values = Array.ConvertAll(vector.Columns, slot => Work[slot]);
        for (int row = 0; row < operation.Block.Rows; row++)
        {
            Complex product = Dot(operation.OddBlock is null ? operation.Block : operation.Parts[Part], row, values);
            switch (operation)
            {
                case Squares:
                    totals[0] += Lanewise(product, product);
                    break;
                case Contract contract:
                    Complex bra = Work[vector.Rows[row]];
                    totals[0] += Lanewise(bra, product);
                    if (contract.Complex)
                        totals[1] += Lanewise(Complex.ImaginaryOne * bra, product);
                    break;
                case Store:
                    Work[vector.Rows[row]] = product;
                    break;
                default:
                    throw Unknown(operation);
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
