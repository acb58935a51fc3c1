using ColorGen.Core.Channels;
using ColorGen.Core.Printing.Headers;
using static System.FormattableString;

namespace ColorGen.Core.Printing;

/// <summary>
/// What the file of a family says about itself: which kernel serves which channels. Each kernel has a header too.
/// </summary>
public static class FamilyHeader
{
    private const string Sharing =
        "Channels that are crossings or renamings of each other share a kernel. A kernel is the code of its first channel, and "
        + "has a header of its own further down, in that channel's leg numbers. Any other channel takes the kernel's slots in "
        + "the same order, and its bases, pairs, correlators and tags come in its own leg numbers. So read a channel's slots "
        + "from its bases.";

    /// <summary>Lines that are safe in a comment of any language, without the marks that make them one.</summary>
    public static IEnumerable<string> Lines(FamilyProgram program)
    {
        Family family = program.Family;
        List<string> paragraphs = [.. RequestSection.Of(family.Line, family.Request, program.Kernels), "", "CHANNELS", Sharing];
        foreach (IGrouping<int, Channel> served in family.Channels.GroupBy(channel => channel.Kernel))
        {
            int count = served.Count();
            paragraphs.AddRange(["", Invariant($"Kernel {served.Key + 1} serves {count:N0} channel{(count == 1 ? "" : "s")}:")]);
            paragraphs.AddRange(InColumns([.. served.Select(channel => channel.Process.ToString())]));
        }
        return paragraphs.SelectMany(CommentText.Lines);
    }

    /// <summary>The header of one kernel.</summary>
    public static IEnumerable<string> OfKernel(FamilyProgram program, int kernel) =>
        [Invariant($"KERNEL {kernel + 1} OF {program.Kernels.Count}"), .. Header.Lines(program.Kernels[kernel])];

    private static IEnumerable<string> InColumns(string[] names)
    {
        const string Gap = "    ";
        int width = names.Max(name => name.Length);
        return names.InRunsOf(Math.Max(1, CommentText.Width / (Gap.Length + width)))
            .Select(row => string.Concat(row.Select(name => Gap + name.PadRight(width))));
    }
}
