using System.Numerics;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>Runs lowered code on one point, with bounds checks, and with NaN in every slot that it has not written.</summary>
internal sealed class Machine(Library library, double[] parameters, int choice)
{
    public Complex[] Run(Kernel kernel, Complex[][] inputs) =>
        [.. Run(kernel, [.. inputs.Select(input => Array.ConvertAll(input, Lanes.Of))]).Select(lanes => lanes.ToComplex())];

    public Lanes[] Run(Kernel kernel, Lanes[][] inputs)
    {
        Lanes[] work = Blank(kernel.WorkSize), output = Blank(kernel.OutputSize);
        Run(kernel.Entry.Body, new Frame(Slots, []));
        return output;

        Memory<Lanes> Slots(Space space) => space switch
        {
            Space.Work => work,
            Space.Output => output,
            _ => inputs[(int)space],
        };
    }

    private static Lanes[] Blank(int size) => Arrays.Of(size, _ => Lanes.NaN);

    private void Run(IEnumerable<Statement> statements, Frame frame, int times = 1)
    {
        foreach (Statement statement in Enumerable.Repeat(statements, times).SelectMany(turn => turn))
            Run(statement, frame);
    }

    private void Run(Statement statement, Frame frame)
    {
        switch (statement)
        {
            case Let(var name, var value): frame.Vectors[name] = Of(value, frame); break;
            case Set(var name, var value): frame.Vectors[name] = Of(value, frame); break;
            case Write(var space, var slot, var value): frame.Slots(space).Span[frame[slot]] = Of(value, frame); break;
            case LetIndex(var name, var value): frame.Indices[name] = frame[value]; break;
            case LookUp(var name, var entry): frame.Indices[name] = library.Indices[frame[entry]]; break;
            case Advance(var name, var step): frame.Indices[name] += frame[step]; break;
            case Repeat(_, var count, var body): Run(body, frame, times: frame[count]); break;
            case When chosen when chosen.Case == choice: Run(chosen.Body, frame); break;
            case Call call: Run(call.Routine.Body, Inner(call, frame)); break;
        }
    }

    private static Frame Inner(Call call, Frame outer)
    {
        int Offset(Space space) => space switch
        {
            Space.Work => outer[call.WorkOffset],
            Space.Output => call.OutputOffset,
            _ => 0,
        };
        Dictionary<string, int> arguments = call.Routine.Arguments.Zip(call.Arguments.Select(a => outer[a])).ToDictionary();
        return new Frame(space => outer.Slots(call.Outer(space))[Offset(space)..], arguments);
    }

    private Lanes Of(Value value, Frame frame) => value switch
    {
        Variable variable => frame.Vectors[variable.Name],
        Load load => frame.Slots(load.Space).Span[frame[load.Slot]],
        Constant constant => Lanes.Spread(library.Constants[frame[constant.Entry]]),
        Literal literal => Lanes.Spread(literal.Number),
        Parameter parameter => Lanes.Spread(Lanes.Exact(parameters[parameter.Number])),
        Arithmetic arithmetic => (arithmetic.Operator, arithmetic.Operands.Select(operand => Of(operand, frame)).ToArray()) switch
        {
            (Operator.Add, [var a, var b]) => a + b,
            (Operator.Subtract, [var a, var b]) => a - b,
            (Operator.Multiply or Operator.Scale, [var a, var b]) => a * b,
            (Operator.AddProduct or Operator.AddScaled, [var sum, var a, var b]) => sum + a * b,
            (Operator.TimesI, [var a]) => a.TimesI(),
            _ => throw new InvalidOperationException($"{arithmetic.Operator} has the wrong number of operands."),
        },
        _ => default,
    };

    private sealed record Frame(Func<Space, Memory<Lanes>> Slots, Dictionary<string, int> Indices)
    {
        public Dictionary<string, Lanes> Vectors { get; } = [];

        public int this[Position position] => position.Offset + (position.Variable is { } name ? Indices[name] : 0);
    }
}
