namespace ColorGen.Core.Maps;

/// <summary>What decides how a map is run. The unit is one term of a row: a look-up, a load and an addition.</summary>
internal static class MapCosts
{
    /// <summary>Looking up a row's slot and storing its sum. So single additions are never worth a row of their own.</summary>
    public const int Store = 2;

    /// <summary>Shared sums take room in the cache, so they must cut the cost to below this part of the flat map's.</summary>
    public const double WorthSharing = 0.9;

    /// <summary>The search for common pairs ends after about a second, with what it has found.</summary>
    public const long SearchSteps = 300_000_000;

    /// <summary>Up to this cost, a chain of maps is also tried as one.</summary>
    public const long MultipliedOut = 20_000;

    /// <summary>The entries of a matrix without symmetry that cost as much as one slot of a built-in basis, at least.</summary>
    public const int HostSlot = 14;

    /// <summary>A list with this many times the tensors of a minimal basis that holds it is never cheaper than the basis.</summary>
    public const int LongList = 2;
}
