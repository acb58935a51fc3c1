namespace ColorGen;

/// <summary>The side of a quark line on which the loop of a one-loop primitive lies.</summary>
public enum LoopTurn
{
    /// <summary>The side of the legs met in going from the line's antiquark on to its quark.</summary>
    Right,

    /// <summary>The side of the legs met in going from the line's quark on to its antiquark.</summary>
    Left,
}
