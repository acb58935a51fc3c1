using ColorGen.Core.Printing.Headers;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Printing;

/// <summary>What a generated file says about itself: all that a reader needs to check its arithmetic, each fact once.</summary>
public static class Header
{
    /// <summary>Lines that are safe in a comment of any language, without the marks that make them one.</summary>
    public static IEnumerable<string> Lines(SumProgram program)
    {
        var bases = new BasisSection(program);
        IEnumerable<string>[] sections =
        [
            RequestSection.Of(program),
            TensorSection.Of(program.Request, bases.Lines),
            bases.Lines,
            SumSection.Of(program),
            new MatrixSection(program).Lines(),
        ];
        return sections.SelectMany(section => section.Prepend("")).Skip(1).SelectMany(CommentText.Lines);
    }
}
