namespace ColorGen.Core.Requests;

/// <summary>
/// The one bound on the work of a request with its own structures. Built-in bases are bounded by their numbers of partons.
/// <para>
/// Work is counted, not timed, so a request is served or refused alike on every machine. Each matrix and map is charged before it
/// is computed. To refuse early, only the first few seconds' worth of matrices is computed, and the rest is rehearsed: a matrix
/// is then charged, but left at zero. If the total stays within the limit, the request is planned again in full.
/// </para>
/// </summary>
internal sealed class WorkBudget
{
    /// <summary>The steps that a constant of a matrix takes, and a term of a map: to compute, to lower and to print.</summary>
    public const int Constant = 1_000, MapTerm = 400;

    // A step is the colour sum of two products of traces, which takes about 20 ns.
    private const double Limit = 4e9, BeforeRehearsing = 1e8;

    private bool _isCounting;
    private double _spent, _onMatrices;

    /// <summary>Whether matrices are only charged from here on.</summary>
    public bool IsRehearsing => _isCounting && _onMatrices > BeforeRehearsing;

    /// <summary>Runs some planning within the bound. It runs twice if the first run became a rehearsal.</summary>
    /// <exception cref="RequestException">The work is past the limit.</exception>
    public T Bound<T>(Func<T> plan)
    {
        _isCounting = true;
        T result = plan();
        bool rehearsed = IsRehearsing;
        _isCounting = false;
        return rehearsed ? plan() : result;
    }

    public void Charge(double steps)
    {
        if (!_isCounting || (_spent += steps) <= Limit)
            return;
        const string Cure = "Ask for fewer sums, list fewer structures, or list every relabelling of each: symmetry saves work.";
        throw Limits.Past($"These sums take more than {Limit:N0} steps to generate, the limit. {Cure}", Place.Process);
    }

    /// <summary>Charges a part of a matrix, and returns whether to compute it. Only a bound asks for its steps.</summary>
    public bool Admits(Func<double> steps)
    {
        double own = _isCounting ? steps() : 0;
        _onMatrices += own;
        Charge(own);
        return !IsRehearsing;
    }
}
