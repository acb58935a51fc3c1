namespace ColorGen.Core.Bases;

/// <summary>The structure that an order of gluons stands for.</summary>
public enum OrderRule
{
    /// <summary>(F…F) between two more gluons.</summary>
    Ladder,

    /// <summary>(T…T) between a quark and an antiquark.</summary>
    QuarkLine,

    /// <summary>tr(T…T), after one more gluon.</summary>
    Trace,
}

/// <summary>Says that the slots of a basis are all the orders of some gluons, with the other partons fixed.</summary>
/// <param name="Rule">What an order stands for.</param>
/// <param name="First">Where the gluons start in a slot's ordering.</param>
/// <param name="Count">How many they are; at least one.</param>
public sealed record GluonOrders(OrderRule Rule, int First, int Count);
