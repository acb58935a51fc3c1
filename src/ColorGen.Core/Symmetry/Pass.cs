using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>A network, and the places of a transform that it runs on.</summary>
internal sealed record PlacedNetwork(Network Network, int[] Places);

/// <summary>Networks that a transform can run in any order, each loading and storing its places once.</summary>
/// <param name="Networks">Those of the first pass cover every place.</param>
/// <param name="Span">No network of this pass or an earlier one crosses a multiple of this many places.</param>
internal sealed record Pass(IReadOnlyList<PlacedNetwork> Networks, int Span);
