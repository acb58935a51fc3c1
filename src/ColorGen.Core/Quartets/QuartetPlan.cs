using ColorGen.Core.Plans;

namespace ColorGen.Core.Quartets;

/// <summary>Rewrites a plan so that one point fills the widest vectors: a slot then holds four of its complex numbers.</summary>
/// <remarks>
/// A transform does the same to many sets of slots. Its first passes treat all cosets of a subgroup alike, its last ones all
/// columns of a block, and a block multiplies all rows of its representation alike. So each of those can be the lanes for a
/// while. This class needs no group theory to find them: it looks for connected sets of jobs that do the same arithmetic, and
/// chooses by cost where to collect the values into other lanes. A result is the sum of all lanes of its output.
/// </remarks>
internal sealed class QuartetPlan
{
    private readonly PlanBuilder _builder = new();
    private readonly NetworkKinds _networks = new();
    private readonly List<Mix> _mixes = [];
    private readonly List<BlockSum> _sums = [];
    private readonly int _workSize;
    private readonly CancellationToken _cancellation;

    private QuartetPlan(int workSize, CancellationToken cancellation)
    {
        (_workSize, _cancellation) = (workSize, cancellation);

        // Empty lanes read the first work slot.
        _builder.KeepZero();
    }

    /// <summary>Null if the plan is more than forms of its inputs, or if too many lanes would stay empty.</summary>
    public static Plan? Of(Plan plan, CancellationToken cancellation)
    {
        var quartets = new QuartetPlan(plan.WorkSize, cancellation);
        if (!plan.Operations.All(IsLanewise) || !plan.Operations.All(quartets.TryAdd) || !quartets.TryEndForm())
            return null;
        Plan wide = quartets._builder.Build(plan.OutputSize);
        return wide.Cost <= Costs.QuartetShare * plan.Cost ? wide : null;
    }

    private static bool IsLanewise(Operation operation) => operation switch
    {
        Mix mix => mix.Tuples.All(tuple => mix.Pass > 0 || (tuple.Sources?.All(source => source.Space.IsInput()) ?? false)),
        Gather gather => gather.Target == Space.Output && gather.Rows.All(row => row.All(source => source.Space == Space.Output)),
        _ => operation is BlockSum,
    };

    private bool TryAdd(Operation operation)
    {
        if (operation is BlockSum sum)
        {
            _sums.Add(sum);
            return true;
        }
        if ((operation is not Mix || _sums.Count > 0) && !TryEndForm())
            return false;
        if (operation is Mix mix)
            _mixes.Add(mix);
        else
            _builder.Add(operation);
        return true;
    }

    /// <summary>Fails if the form uses what an earlier one has left in the work space.</summary>
    private bool TryEndForm()
    {
        if (_sums.Count == 0 || _mixes.Count == 0)
            return _sums.Count == 0 && _mixes.Count == 0;
        List<Job> jobs = Job.Of(_mixes, _sums, _networks);
        var written = new HashSet<int>(jobs.Where(job => job.Pass == 0).SelectMany(job => job.Slots));
        if (!written.IsSupersetOf(jobs.SelectMany(job => job.Slots)))
            return false;

        _builder.Section(() => new StretchWriter(_builder, _workSize).Write(Stretch.Cheapest(jobs, _workSize, _cancellation)));
        _mixes.Clear();
        _sums.Clear();
        return true;
    }
}
