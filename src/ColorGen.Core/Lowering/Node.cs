using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>A value in a graph: a leaf, or an operator with its operands.</summary>
internal sealed class Node(int number)
{
    /// <summary>Counts the nodes of a graph as they are made.</summary>
    public int Number { get; } = number;

    /// <summary>Nodes are computed in the order of their priorities, then of their numbers.</summary>
    public int Priority { get; init; } = number;

    public Value? Leaf { get; init; }

    /// <summary>Whether the leaf reads back what the same code has stored, and not what its slot held before.</summary>
    public bool ReadsBack { get; init; }

    public Operator Operator { get; init; }
    public Node[] Operands { get; init; } = [];

    /// <summary>What an operation is for, where the code mixes several stages.</summary>
    public Stage? Stage { get; init; }
}

/// <summary>A node times a factor that has not been applied yet, because a later sum can take it in for free.</summary>
internal readonly record struct Scaled(Node Node, Real Factor)
{
    public Scaled(Node node)
        : this(node, Real.One)
    {
    }

    public Scaled Times(Real factor) => this with { Factor = Factor * factor };
}

/// <summary>A node that has to end up in a slot.</summary>
internal readonly record struct Result(Load Place, Node Node);
