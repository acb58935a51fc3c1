namespace ColorGen.Sums.Tests;

/// <summary>A member's checks of its arguments follow from its signature, so a few classes have them all.</summary>
public class ArgumentTests
{
    public static TheoryData<string> Representatives => SumClass.Where(found => found.IsRepresentative);

    [Fact]
    public void The_representative_classes_have_every_member()
    {
        static IEnumerable<string> Names(IEnumerable<SumClass> classes) =>
            classes.SelectMany(Member.AllOf).Select(member => member.Name);

        Assert.Empty(Names(SumClass.All).Except(Names(SumClass.All.Where(found => found.IsRepresentative))));
    }

    [Theory, MemberData(nameof(Representatives))]
    public void A_wrong_length_is_refused_before_anything_is_written(string name)
    {
        foreach (var member in Member.AllOf(SumClass.Named(name)))
        {
            // Strided inputs may be longer than needed.
            var buffers = member.Run();
            foreach (var span in buffers.All.Where(span => span.Name != member.AnyLength))
            {
                var right = span.Bytes;
                int[] lengths = member.IsStrided ? [span.Length - 1] : [span.Length - 1, span.Length + 1];
                foreach (int length in lengths.Where(length => length >= 0))
                {
                    span.Bytes = new byte[length * span.EntrySize];
                    var refusal = Refusal(member, buffers, $"{span.Name} of length {length}");
                    Assert.Equal(span.Name, refusal.ParamName);
                    Assert.Matches($@"\b{length}\b", refusal.Message);
                }
                span.Bytes = right;
            }
        }
    }

    [Theory, MemberData(nameof(Representatives))]
    public void An_output_that_overlaps_an_input_is_refused_before_anything_is_written(string name)
    {
        foreach (var member in Member.AllOf(SumClass.Named(name)))
        {
            var buffers = member.Run();
            var spans = buffers.All.Where(span => span.Length > 0).ToArray();
            var pairs =
                from output in spans
                where output.IsOutput
                from input in spans.TakeWhile(span => span != output)
                select (input, output);
            foreach (var (input, output) in pairs)
            {
                // The two share one number: first at the end of the input, then at its start.
                int shared = Math.Min(sizeof(double), output.EntrySize);
                var (read, written) = (input.Bytes.Length, output.Bytes.Length);
                Memory<byte> both = new byte[read + written - shared];
                (input.Bytes, output.Bytes) = (both[..read], both[^written..]);
                Assert.Equal(output.Name, Refusal(member, buffers, $"an output at the end of {input.Name}").ParamName);
                (input.Bytes, output.Bytes) = (both[^read..], both[..written]);
                Assert.Equal(output.Name, Refusal(member, buffers, $"an output at the start of {input.Name}").ParamName);
                (input.Bytes, output.Bytes) = (new byte[read], new byte[written]);
            }
        }
    }

    private static ArgumentException Refusal(Member member, Buffers buffers, string fault)
    {
        Array.ForEach(buffers.All, span => span.Fill(new(3)));
        double[] before = buffers.Numbers(span => span.IsOutput);
        var thrown = Record.Exception(() => member.Call(buffers));
        Assert.True(thrown is ArgumentException, $"{member.Name} with {fault} gives {thrown?.ToString() ?? "no exception"}.");
        Assert.True(before.SequenceEqual(buffers.Numbers(span => span.IsOutput)), $"{member.Name} writes despite {fault}.");
        return (ArgumentException)thrown!;
    }
}
