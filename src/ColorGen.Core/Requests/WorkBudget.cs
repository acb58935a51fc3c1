namespace ColorGen.Core.Requests;

/// <summary>
/// The one bound on the work of a request with its own structures. Built-in bases are bounded by their numbers of partons.
/// <para>
/// Work is counted, not timed, so a request is served or refused alike on every machine. Each matrix and map is charged before it
/// is computed. To refuse early, only the first few seconds' worth of matrices is computed, and the rest is a dry run: a matrix
/// is then charged, but left at zero. If the total stays within the limit, the request is planned again in full.
/// </para>
/// </summary>
internal sealed class WorkBudget
{
    /// <summary>The steps that it takes to compute, lower and print one constant of a matrix, and one term of a map.</summary>
    public const int Constant = 1_000, MapTerm = 400;

    // A step is the colour sum of two products of traces, which takes about 20 ns.
    private const double Limit = 4e9, BeforeDryRun = 1e8;

    private bool _isCounting;
    private double _spent, _onMatrices;

    /// <summary>Whether matrices are only charged from here on.</summary>
    public bool IsDryRun => _isCounting && _onMatrices > BeforeDryRun;

    /// <summary>Runs some planning within the bound. It runs twice if the first run became a dry run.</summary>
    /// <exception cref="RequestException">The work is past the limit.</exception>
    public T Bound<T>(Func<T> plan)
    {
        _isCounting = true;
        T result = plan();
        bool wasDryRun = IsDryRun;
        _isCounting = false;
        return wasDryRun ? plan() : result;
    }

    public void Charge(double steps)
    {
        if (!_isCounting || (_spent += steps) <= Limit)
            return;
        const string Cure = "Ask for fewer sums, list fewer structures, or list every relabelling of each: symmetry saves work.";
        throw Limits.Past($"These sums take more than {Limit:N0} steps to generate, the limit. {Cure}", Place.Process);
    }

    /// <summary>
    /// Charges a part of a matrix, and returns whether to compute it. Its steps are counted only inside <see cref="Bound"/>.
    /// </summary>
    public bool Admits(Func<double> steps)
    {
        double own = _isCounting ? steps() : 0;
        _onMatrices += own;
        Charge(own);
        return !IsDryRun;
    }
}
