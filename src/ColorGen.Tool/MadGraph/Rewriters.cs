using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.MadLoop;

namespace ColorGen.Tool.MadGraph;

internal static class Rewriters
{
    /// <summary>One rewriter for each kind of matrix element. Each finds its own in the folder, which may be none.</summary>
    public static IRewriter[] For(Changes changes, CancellationToken cancellation) =>
    [
        new TreeRewriter(changes, cancellation),
        new FksRewriter(changes, cancellation),
        new MadLoopRewriter(changes, cancellation),
    ];
}
