namespace ColorGen.Sums.Tests;

/// <summary>The promises that every member makes about vector widths, memory and threads.</summary>
public class MemberTests
{
    public static TheoryData<string> All => SumClass.Where(_ => true);

    public static TheoryData<string> WithEachWidth => SumClass.Where(found => found.Sums.HasEachWidth());

    [Theory, MemberData(nameof(WithEachWidth))]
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
            double[] inputs = buffers.Numbers(span => !span.IsOutput);

            long before = GC.GetAllocatedBytesForCurrentThread();
            member.Call(buffers);
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

            Assert.True(allocated == 0, $"{member.Name} allocates {allocated} bytes.");
            Assert.True(inputs.SequenceEqual(buffers.Numbers(span => !span.IsOutput)), $"{member.Name} changes its input.");
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Members_run_on_many_threads_at_once_with_256_KB_of_stack(string name)
    {
        if (SumClass.Named(name) is { IsRepresentative: true, Sums: var sums })
            sums.AtEachWidth(_ => CheckOnThreads(Members(name)));
        else
            CheckOnThreads(Members(name));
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
}
