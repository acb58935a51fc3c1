using static System.FormattableString;

namespace ColorGen.Core.Requests;

/// <summary>How large a request may be. Each limit is checked before the work that it bounds.</summary>
public static class Limits
{
    public const int Subamplitudes = 40_320;
    public const int LoopPartons = 8;
    public const int CorrelatorPartons = 8;
    public const int MinimalQuarkLines = 4;

    /// <summary>The most legs, photons included, whose all-gluon bases have no more than <see cref="Subamplitudes"/> slots.</summary>
    public const int PhotonTreeLegs = 10, PhotonLoopLegs = 9;

    /// <summary>The entries of one matrix once symmetry has reduced it: 774 structures without any.</summary>
    public const int Constants = 600_000;

    private const int Structures = 5_040;
    private const int FierzTerms = 1 << 21;

    public static RequestException Past(FormattableString message, Place place) => new(ProblemKind.PastLimit, Invariant(message), place);

    /// <summary>Runs exact algebra, whose whole numbers have 64 bits.</summary>
    public static T WithinRange<T>(Func<T> algebra)
    {
        try
        {
            return algebra();
        }
        catch (OverflowException)
        {
            throw Past($"The coefficients of the structures are too large or too far apart. Move them into the subamplitudes.", Place.Process);
        }
    }

    public static void CheckStructureCount(int count, Place place)
    {
        if (count > Structures)
            throw Past($"{place.Argument} lists {count:N0} structures; the limit is {Structures:N0}.", place);
    }

    public static void CheckFierzWork(double terms, Place place)
    {
        if (terms > FierzTerms)
            throw Past($"The structures up to this one expand to more than {FierzTerms:N0} terms, the limit. Use fewer summed indices.", place);
    }
}
