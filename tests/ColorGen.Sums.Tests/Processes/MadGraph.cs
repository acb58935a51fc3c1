namespace ColorGen.Sums.Tests;

// Inside the namespace, this Half hides System.Half.
using static ColorNormalization;

// One class for each process of MadGraph's reference files, as it was typed there.

[ColorSum("e+ e- > mu+ mu-", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgEeMuMu;

[ColorSum("e+ e- > u u~ g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 1, Correlators = true)]
internal static partial class MgEeUuGg;

[ColorSum("g g > g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 2, Correlators = true, Expansion = true)]
internal static partial class MgGgGg;

[ColorSum("g g > g g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 1, Correlators = true)]
internal static partial class MgGgGgg;

[ColorSum("g g > g g g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 2)]
internal static partial class MgGgGggg;

[ColorSum("g g > t t~", Basis = Trace, Normalization = Half, Flows = true, Correlators = true)]
internal static partial class MgGgTt;

[ColorSum("g g > t t~ g", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgGgTtG;

[ColorSum("g g > t t~ g g", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgGgTtGg;

[ColorSum("u u > u u", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgUuUu;

[ColorSum("u u~ > d d~", Basis = Trace, Normalization = Half, Flows = true, Loop = 2, Correlators = true)]
internal static partial class MgUuxDd;

[ColorSum("u u~ > d d~ g", Basis = Trace, Normalization = Half, Flows = true, Loop = 1, Expansion = true)]
internal static partial class MgUuxDdG;

[ColorSum("u u~ > d d~ g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 2, Correlators = true)]
internal static partial class MgUuxDdGg;

[ColorSum("u u~ > d d~ s s~", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgUuxDdSs;

[ColorSum("u u~ > g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 2, Correlators = true)]
[Representative]
internal static partial class MgUuxGg;

[ColorSum("u u~ > g g a", Basis = Trace, Normalization = Half, Flows = true, Loop = 1)]
internal static partial class MgUuxGgA;

[ColorSum("u u~ > g g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 1, Correlators = true, Expansion = true)]
internal static partial class MgUuxGgg;

[ColorSum("u u~ > g g g g", Basis = Trace, Normalization = Half, Flows = true, Loop = 1)]
internal static partial class MgUuxGggg;

[ColorSum("u u~ > u u~", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgUuxUu;

[ColorSum("u u~ > u u~ u u~", Basis = Trace, Normalization = Half, Flows = true)]
internal static partial class MgUuxUuUu;
