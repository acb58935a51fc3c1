using System.Numerics;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>Runs lowered code on one point, with bounds checks, and with NaN in every slot that it has not written.</summary>
/// <remarks>In quartets, a work slot or an output is four entries, and each innermost routine runs for each.</remarks>
internal sealed class Machine(Library library, double[] parameters, int choice)
{
    private int _width = 1, _lane;

    public Complex[] Run(Kernel kernel, Complex[][] inputs) =>
        [.. Run(kernel, [.. inputs.Select(input => Array.ConvertAll(input, Lanes.Of))]).Select(lanes => lanes.ToComplex())];

    public Lanes[] Run(Kernel kernel, Lanes[][] inputs)
    {
        _width = kernel.Entry.UsesQuartets ? Quartet.Width : 1;
        Lanes[] work = Blank(_width * kernel.WorkSize), output = Blank(_width * kernel.OutputSize);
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
            case Write(var space, var slot, var value): At(space, slot, frame) = Of(value, frame); break;
            case LetIndex(var name, var value): frame.Indices[name] = frame[value]; break;
            case LookUp(var name, var entry): frame.Indices[name] = library.Indices[frame[entry]]; break;
            case Advance(var name, var step): frame.Indices[name] += frame[step]; break;
            case Repeat(_, var count, var body): Run(body, frame, times: frame[count]); break;
            case When chosen when chosen.Case == choice: Run(chosen.Body, frame); break;
            case Call call: Run(call, frame); break;
        }
    }

    private void Run(Call call, Frame frame)
    {
        bool isInnermost = !call.Routine.Body.SelectMany(statement => statement.Parts()).OfType<Call>().Any();
        for (int lane = 0; lane < (isInnermost ? _width : 1); lane++)
        {
            _lane = lane;
            Run(call.Routine.Body, Inner(call, frame));
        }
    }

    private ref Lanes At(Space space, Position slot, Frame frame) => ref frame.Slots(space).Span[_width * frame[slot] + _lane];

    private Frame Inner(Call call, Frame outer)
    {
        int Offset(Space space) => space switch
        {
            Space.Work => outer[call.WorkOffset],
            Space.Output => call.OutputOffset,
            _ => 0,
        };
        Dictionary<string, int> arguments = call.Routine.Arguments.Zip(call.Arguments.Select(a => outer[a])).ToDictionary();
        return new Frame(space => outer.Slots(call.Outer(space))[(_width * Offset(space))..], arguments);
    }

    private Lanes Of(Value value, Frame frame) => value switch
    {
        Variable variable => frame.Vectors[variable.Name],
        Load load => At(load.Space, load.Slot, frame),
        Assembled(var space, var places) => frame.Slots(space).Span[frame[places[_lane]]],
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
