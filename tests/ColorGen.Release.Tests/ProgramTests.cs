using ColorGen.Release.Library;
using ColorGen.Release.Program;

namespace ColorGen.Release.Tests;

public class ProgramTests
{
    [Fact]
    public void A_program_that_uses_every_released_member_gives_its_numbers() => Recording.Match("csharp.txt", UserProgram.Run());

    [Fact]
    public void Source_that_the_released_generator_wrote_runs_on_this_runtime() =>
        Recording.Match("csharp.txt", ReleasedLibrary.Run());
}
