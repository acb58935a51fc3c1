using System.Numerics;

namespace ColorGen.Core.Plans;

/// <summary>Runs a plan on one point, plainly. This is what every printer's output must compute.</summary>
public sealed class Interpreter
{
    private readonly Complex[][] _spaces = new Complex[(int)Space.Output + 1][];
    private readonly double[] _parameters;
    private readonly long _choice;

    private Interpreter(double[] parameters, long choice) => (_parameters, _choice) = (parameters, choice);

    private Complex[] Work => _spaces[(int)Space.Work];

    private Complex[] Output => _spaces[(int)Space.Output];

    /// <summary>The outputs, each with its two lanes as a complex number.</summary>
    public static Complex[] Run(Plan plan, Complex[][] inputs, double[] parameters, long choice = -1)
    {
        var interpreter = new Interpreter(parameters, choice);
        inputs.CopyTo(interpreter._spaces, 0);

        // A plan may not count on what its work slots held before.
        interpreter._spaces[(int)Space.Work] = Arrays.Of(plan.WorkSize, _ => new Complex(double.NaN, double.NaN));
        interpreter._spaces[(int)Space.Output] = new Complex[plan.OutputSize];
        interpreter.Run(plan.Operations);
        return interpreter.Output;
    }

    private static Complex Total(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Zero, Complex.Add);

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
                    for (int k = 0; k < mix.Tuples.Length; k++)
                        Run(mix.Network, mix.Tuples[k], mix.Sources?[k]);
                    break;
                case BlockOperation block:
                    for (int k = 0; k < block.Vectors.Length; k++)
                        Run(block, k);
                    break;
                case Norms norms:
                    for (int k = 0; k < norms.Count; k++)
                        Output[k] = Lanewise(Output[k], Output[k]);
                    break;
                case Subplan subplan:
                    Output[subplan.Output] = Run(subplan.Body, [Array.ConvertAll(subplan.Input, Read)], _parameters)[0];
                    break;
                case Chosen chosen when (1L << chosen.Case & _choice) != 0:
                    Run(chosen.Body);
                    break;
            }
        }
    }

    private void Run(Network network, int[] slots, Source[]? sources)
    {
        Complex[] values = Arrays.Of(slots.Length, k => sources is null ? Work[slots[k]] : Read(sources[k]));
        double[] re = Array.ConvertAll(values, value => value.Real), im = Array.ConvertAll(values, value => value.Imaginary);
        foreach (Step step in network.Steps)
        {
            step.Apply(re);
            step.Apply(im);
        }
        for (int k = 0; k < slots.Length; k++)
            Work[slots[k]] = new Complex(re[k], im[k]);
    }

    private void Run(BlockOperation operation, int vector)
    {
        for (int row = 0; row < operation.Block.Length; row++)
        {
            Complex product = Total(operation.Block[row].Zip(operation.Vectors[vector], (entry, slot) => entry * Work[slot]));
            switch (operation)
            {
                case Squares squares:
                    Output[squares.Output] += Lanewise(product, product);
                    break;
                case Contract contract:
                    Complex bra = Work[contract.Bras[vector][row]];
                    Output[contract.Output] += Lanewise(bra, product);
                    if (contract.Complex)
                        Output[contract.Output + 1] += Lanewise(Complex.ImaginaryOne * bra, product);
                    break;
                case Store store:
                    Work[store.Targets[vector][row]] = product;
                    break;
            }
        }
    }

    private Complex Read(Source source) => _spaces[(int)source.Space][source.Slot] * source.Weight
        * (source.Parameter == Source.NoParameter ? 1 : _parameters[source.Parameter])
        * (source.TimesI ? Complex.ImaginaryOne : Complex.One);
}
