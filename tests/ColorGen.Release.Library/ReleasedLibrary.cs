using ColorGen.Release.Program;

namespace ColorGen.Release.Library;

/// <summary>A library whose sums, in the folder Written, the released generator wrote. Those files are never edited.</summary>
public static class ReleasedLibrary
{
    public static string Run() => UserProgram.Run();
}
