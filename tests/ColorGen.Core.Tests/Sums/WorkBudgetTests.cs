using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Sums;

public class WorkBudgetTests
{
    [Fact]
    public void Work_past_the_first_seconds_is_a_dry_run_and_then_done_in_full()
    {
        var budget = new WorkBudget();
        var runs = new List<bool[]>();

        bool[] last = budget.Bound(() =>
        {
            runs.Add([budget.Admits(() => 1e8), budget.Admits(() => 1e9), budget.Admits(() => 1)]);
            return runs[^1];
        });

        Assert.Equal([[true, false, false], [true, true, true]], runs);
        Assert.Same(runs[1], last);
    }

    // Each of its 29 matrices is within the limits of one, and together they would take a quarter of an hour.
    [Fact]
    public void A_request_is_refused_for_the_sum_of_its_matrices()
    {
        IEnumerable<string> traces = Permutations.Of(Arrays.Range(2, 7))
            .Where((_, k) => k % 7 == 0)
            .Select((rest, k) => $"Tr(1,{string.Join(",", rest)}) + {k + 1}/Nc^2 Tr(1,2) Tr(3,4) Tr(5,6) Tr(7,8)");
        var request = new SumRequest("8g") { TreeStructures = new(traces), Correlators = true };

        var refusal = Assert.Throws<RequestException>(() => SumCompiler.Compile(request, default));

        Assert.Equal(ProblemKind.PastLimit, refusal.Problem.Kind);
        Assert.Contains("steps to generate", refusal.Message);
    }
}
