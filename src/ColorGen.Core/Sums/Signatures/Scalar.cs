using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums.Signatures;

/// <summary>The numbers that an argument of a <see cref="Scalar"/> holds.</summary>
public enum ArgumentType
{
    Real,

    /// <summary>A real number for each of the scalar's parameters.</summary>
    Reals,

    /// <summary>A complex number for each two of them. Such an argument stands before the inputs.</summary>
    Complexes,

    /// <summary>As many real numbers as the caller likes.</summary>
    RealList,
}

/// <summary>How the parameters of a <see cref="Scalar"/> follow from its arguments, in a process with M photons.</summary>
public enum ParameterRule
{
    /// <summary>They are the numbers of its one argument. A complex number gives its real and then its imaginary part.</summary>
    Copy,

    /// <summary>The one parameter is charge^M.</summary>
    ChargePower,

    /// <summary>Parameter m, up to M, is charge^(M − m) × the mean of loopCharges^m. Without a charge, it is that mean.</summary>
    ChargeMeans,
}

/// <param name="Name">The parameter's name, in camelCase.</param>
/// <param name="Type">What it holds.</param>
/// <param name="Summary">A sentence that says what it is.</param>
public sealed record ScalarArgument(string Name, ArgumentType Type, string Summary);

/// <summary>
/// Arguments that are the same for all points of a call, and the parameters that they give the plan. A sum's parameters are
/// numbered on in the order of its scalars. Every language declares the arguments by their types, and spells the three rules.
/// </summary>
public sealed record Scalar(ParameterRule Rule, params ScalarArgument[] Arguments)
{
    private static readonly ScalarArgument s_charge =
        new("charge", ArgumentType.Real, "The electric charge of the open quark line.");

    private static readonly ScalarArgument s_loopCharges =
        new("loopCharges", ArgumentType.RealList, "The electric charge of each flavour in the loop.");

    public static Scalar Nf { get; } = Copied("nf", ArgumentType.Real, "The number of quark flavours.") with
    {
        Meaning = "nf. A loop and nf times its quark loop count as one amplitude, with the slots of both.",
    };

    public static Scalar Charge { get; } = new(ParameterRule.ChargePower, s_charge);

    public static Scalar Charges { get; } = new(ParameterRule.ChargeMeans, s_charge, s_loopCharges) { CountIn = Means };

    public static Scalar LoopCharges { get; } = new(ParameterRule.ChargeMeans, s_loopCharges) { CountIn = Means };

    public static Scalar LineCharges { get; } =
        Copied("lineCharges", ArgumentType.Reals, "The electric charge of each of a slot's QuarkLines.") with
        {
            CountIn = process => process.Quarks.Length,
        };

    public static Scalar PairWeights { get; } =
        Copied("weights", ArgumentType.Complexes, "A weight for each of Pairs, in their order.") with
        {
            CountIn = process => process.Partons.Count * (process.Partons.Count - 1),
            Meaning = "the real and the imaginary part of each weight in turn.",
        };

    /// <summary>What its parameters are, as the end of the sentence "Parameters 0 to 2 are …".</summary>
    public string Meaning { get; private init; } = "made from the charges.";

    /// <summary>Whether its arguments stand before the inputs. Any others follow them.</summary>
    public bool Leads => Arguments[0].Type == ArgumentType.Complexes;

    /// <summary>Whether <c>charge</c> is one of its arguments.</summary>
    public bool HasCharge => Arguments.Contains(s_charge);

    /// <summary>How many parameters it has in a process.</summary>
    internal Func<Process, int> CountIn { get; private init; } = _ => 1;

    private static Scalar Copied(string name, ArgumentType type, string summary) =>
        new(ParameterRule.Copy, new ScalarArgument(name, type, summary));

    private static int Means(Process process) => process.Legs.Count(leg => leg.Kind == LegKind.Photon) + 1;
}
