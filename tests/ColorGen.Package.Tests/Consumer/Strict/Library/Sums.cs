using ColorGen;

[assembly: System.CLSCompliant(true)]

namespace Physics;

/// <summary>A public class, whose generated members all need doc comments.</summary>
[ColorSum("qbq g a", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
public static partial class Photon;

/// <summary>A public class with the members of the trace basis.</summary>
[ColorSum("u u~ > d d~", Loop = 2, Basis = ColorBasis.Trace, Correlators = true)]
public static partial class FourQuarks;

[ColorSum("gggg")]
internal static partial class FourGluons;
