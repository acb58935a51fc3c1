using static System.FormattableString;

namespace ColorGen.Core.Requests;

/// <summary>How large a request may be. Each limit is checked before the work that it bounds.</summary>
public static class Limits
{
    public const int Subamplitudes = 40_320;

    /// <summary>The most traces or flows with at most one quark line: 9!, the orders of nine gluons.</summary>
    public const int GluonOrders = 362_880;

    /// <summary>The most slots of a minimal basis with at most one quark line: 10!.</summary>
    public const int MinimalOrders = 3_628_800;

    /// <summary>
    /// The most partons with loops, and with correlators. The minimal basis may have one more if there is at most one quark line.
    /// </summary>
    public const int LoopPartons = 8, CorrelatorPartons = 8;

    /// <summary>The most partons with loop correlators, double correlators or exchange.</summary>
    public const int NnloPartons = 7;

    /// <summary>The most partons with an expansion in a built-in basis.</summary>
    public const int ExpansionPartons = 11;

    public const int MinimalQuarkLines = 4;

    /// <summary>The most legs, photons included, whose all-gluon bases stay within <see cref="Subamplitudes"/>.</summary>
    public const int PhotonTreeLegs = 10, PhotonLoopLegs = 9;

    /// <summary>The most entries of a matrix once symmetry has reduced it. Without symmetry that is 774 structures.</summary>
    public const int Constants = 600_000;

    private const int Structures = 100_000;
    private const int FierzTerms = 1 << 21, FierzTermsOfList = 1 << 24;
    private const int ProjectedTerms = 200_000;
    private const int RowProducts = 100_000_000, MatrixProducts = 2_000_000_000;

    // Entries are multiplied in pairs, and each product must be a double too.
    private const double EntryRange = 1e150;

    /// <summary>The most slots of a tree trace basis, and the most flows.</summary>
    public static int Slots(int quarkLines) => quarkLines <= 1 ? GluonOrders : Subamplitudes;

    /// <summary>The most slots of a minimal tree basis.</summary>
    public static int MinimalSlots(int quarkLines) => quarkLines <= 1 ? MinimalOrders : Subamplitudes;

    public static RequestException Past(FormattableString message, Place place) =>
        new(ProblemKind.PastLimit, Invariant(message), place);

    /// <summary>Runs exact algebra, and turns an overflow of its whole numbers into a refusal.</summary>
    public static T WithinRange<T>(Func<T> algebra)
    {
        try
        {
            return algebra();
        }
        catch (OverflowException)
        {
            throw Past(
                $"The coefficients of the structures are too large or too far apart. Move them into the subamplitudes.",
                Place.Process);
        }
    }

    /// <summary>A matrix entry that is not zero must not become zero or infinite as a double.</summary>
    public static void CheckEntry(double rounded)
    {
        if (Math.Abs(rounded) is >= 1 / EntryRange and <= EntryRange)
            return;
        string nc = Mention.Option(nameof(SumRequest.Nc));
        throw Past(
            $"A colour factor lies outside 1e-150 to 1e150, the limit. Lower {nc}, or move powers of N into the subamplitudes.",
            new(nameof(SumRequest.Nc)));
    }

    public static void CheckRowWork(double products, Place place)
    {
        if (products > RowProducts)
            throw Past($"A row of the colour matrix takes more than {RowProducts:N0} products of traces, the limit.", place);
    }

    public static void CheckMatrixWork(double products)
    {
        if (products > MatrixProducts)
            throw Past($"The colour matrix takes more than {MatrixProducts:N0} products of traces, the limit.", Place.Process);
    }

    /// <summary>Taking the U(1) part out of a gluon can double a tensor's terms.</summary>
    public static void CheckProjection(int terms)
    {
        if (terms > ProjectedTerms)
        {
            throw Past(
                $"With the 1/N terms of its gluons, a structure has more than {ProjectedTerms:N0} terms, the limit. Split it up.",
                Place.Process);
        }
    }

    public static void CheckPartons(string feature, int partons, int limit, Place place)
    {
        if (partons > limit)
            throw Past($"{feature} go up to {limit} partons; this process has {partons}.", place);
    }

    public static void CheckStructureCount(int count, Place place)
    {
        if (count > Structures)
            throw Past($"{Mention.Option(place.Argument)} lists more than {Structures:N0} structures, the limit.", place);
    }

    /// <param name="terms">What one structure expands to.</param>
    /// <param name="total">The same, with the structures before it.</param>
    /// <param name="place">The structure.</param>
    public static void CheckFierzWork(double terms, double total, Place place)
    {
        if (terms > FierzTerms)
            throw Past($"The structure expands to more than {FierzTerms:N0} terms, the limit. Use fewer summed indices.", place);
        if (total > FierzTermsOfList)
        {
            throw Past(
                $"The structures up to this one expand to more than {FierzTermsOfList:N0} terms, the limit. Split the list.",
                place);
        }
    }
}
