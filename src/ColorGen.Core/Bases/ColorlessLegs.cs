using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>Decides whether the colourless legs of a process give its closed quark loops more primitives.</summary>
internal static class ColorlessLegs
{
    /// <summary>
    /// Whether one can couple to a closed quark loop or to gluons. A single W, or the lepton and neutrino that stand for it,
    /// changes flavour and so cannot.
    /// </summary>
    public static bool ReachClosedLoops(Process process)
    {
        string[] names = [.. process.Legs.Where(leg => !leg.IsParton).Select(leg => leg.Name)];
        bool leptonPair = names.Length == 2 && names.Any(IsNeutrino) && names.Any(IsChargedLepton);
        return !(names is [] or ["w+" or "w-"] || leptonPair);
    }

    private static bool IsNeutrino(string name) => name.TrimEnd('~') is "ve" or "vm" or "vt" or "vl";

    private static bool IsChargedLepton(string name) => name.TrimEnd('+', '-') is "e" or "mu" or "ta" or "l";
}
