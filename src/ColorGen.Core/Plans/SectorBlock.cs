using ColorGen.Core.Algebra;

namespace ColorGen.Core.Plans;

/// <summary>The images of a slot under two swaps: under neither, the first, the second and both.</summary>
public sealed record SectorOrbit(Source[] Images)
{
    /// <summary>The sign that an image has in a lane. Lane 0 is even under both swaps, and lane 3 odd under both.</summary>
    public static int Sign(int image, int lane) => (image & lane) is 1 or 2 ? -1 : 1;
}

/// <summary>A vector whose lanes are the signed sums over one orbit, or over an orbit and its mirror image.</summary>
public sealed record SectorColumn(SectorOrbit[] Orbits);

/// <summary>Four blocks, one for each lane. It adds |R x|² to the result, for each lane's R and the x of its columns.</summary>
/// <param name="Columns">What is multiplied.</param>
/// <param name="Roots">Each lane's R, which is square and upper triangular.</param>
public sealed record SectorBlock(SectorColumn[] Columns, RealMatrix[] Roots);
