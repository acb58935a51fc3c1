namespace ColorGen.Core.Plans;

/// <summary>What some operations are for, as the reader of generated code is told.</summary>
/// <param name="Name">One word in PascalCase, which goes into the names of routines.</param>
/// <param name="Remark">A phrase in plain ASCII, which goes into a comment where the operations start.</param>
public sealed record Stage(string Name, string Remark)
{
    public static Stage Inputs { get; } = new("Inputs", "Weighted sums of subamplitudes");
    public static Stage Results { get; } = new("Results", "The results");

    public static Stage Transform(string remark) => new("Transform", remark);

    public static Stage Block(string remark) => new("Blocks", remark);

    /// <summary>The stage of the transposed operations.</summary>
    public Stage Backwards() => this with { Remark = Remark + ", backwards" };
}
