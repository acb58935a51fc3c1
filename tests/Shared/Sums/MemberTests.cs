namespace ColorGen.Sums.Tests;

/// <summary>The promises that every member makes about its arguments, memory and threads.</summary>
public class MemberTests
{
    public static TheoryData<string> All => SumClass.Where(_ => true);

    [Theory, MemberData(nameof(All))]
    public void Members_give_the_same_at_each_width(string name)
    {
        var sums = SumClass.Named(name).Sums;
        foreach (var member in Members(name))
        {
            double[] native = member.Run().Results;
            double tolerance = member.Name.Contains("float", StringComparison.Ordinal) ? 1e-5 : 1e-11;
            sums.AtEachWidth(bits => Expect.Entries(native, member.Run().Results, tolerance, $"{member.Name}, {bits} bits"));
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Members_allocate_nothing_and_leave_their_inputs_alone(string name)
    {
        foreach (var member in Members(name))
        {
            var buffers = member.Run();
            Array.ForEach(buffers.All, span => span.Fill(new(2)));
            double[] inputs = Numbers(buffers, span => !span.IsOutput);

            long before = GC.GetAllocatedBytesForCurrentThread();
            member.Call(buffers);
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

            Assert.True(allocated == 0, $"{member.Name} allocates {allocated} bytes.");
            Assert.True(inputs.SequenceEqual(Numbers(buffers, span => !span.IsOutput)), $"{member.Name} changes its input.");
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Members_run_on_many_threads_at_once_with_256_KB_of_stack(string name) =>
        SumClass.Named(name).Sums.AtEachWidth(_ => CheckOnThreads(Members(name)));

    [Theory, MemberData(nameof(All))]
    public void A_wrong_length_is_refused_before_anything_is_written(string name)
    {
        foreach (var member in Members(name))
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

    [Theory, MemberData(nameof(All))]
    public void An_output_that_overlaps_an_input_is_refused_before_anything_is_written(string name)
    {
        foreach (var member in Members(name))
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

    private static Member[] Members(string name) => [.. Member.AllOf(SumClass.Named(name))];

    private static void CheckOnThreads(Member[] members)
    {
        var results = new double[4][][];
        using var start = new Barrier(results.Length);
        var thrown = new Exception?[results.Length];
        void Run(int k) => thrown[k] = Record.Exception(() => results[k] = RunAll(k));
        Thread[] threads = [.. results.Select((_, k) => new Thread(() => Run(k), maxStackSize: 256 * 1024))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.All(thrown, Assert.Null);

        foreach (var (k, member) in members.Index())
        {
            double[] alone = member.Run().Results;
            Assert.True(results.All(found => alone.SequenceEqual(found[k])), $"{member.Name} differs between threads.");
        }

        // Each thread starts at another member, so that memory shared between them would hold different numbers.
        double[][] RunAll(int first)
        {
            var found = new double[members.Length][];
            start.SignalAndWait();
            foreach (int k in Enumerable.Range(first, members.Length).Select(k => k % members.Length))
                found[k] = members[k].Run().Results;
            return found;
        }
    }

    private static double[] Numbers(Buffers buffers, Func<Harness.Buffer, bool> wanted) =>
        [.. buffers.All.Where(wanted).SelectMany(span => span.Numbers)];

    private static ArgumentException Refusal(Member member, Buffers buffers, string fault)
    {
        Array.ForEach(buffers.All, span => span.Fill(new(3)));
        double[] before = Numbers(buffers, span => span.IsOutput);
        var thrown = Record.Exception(() => member.Call(buffers));
        Assert.True(thrown is ArgumentException, $"{member.Name} with {fault} gives {thrown?.ToString() ?? "no exception"}.");
        Assert.True(before.SequenceEqual(Numbers(buffers, span => span.IsOutput)), $"{member.Name} writes despite {fault}.");
        return (ArgumentException)thrown!;
    }
}
