using ColorGen.Release.Program;

namespace ColorGen.Release.Tests;

public class ProgramTests
{
    [Fact]
    public void A_program_of_the_first_release_gives_its_numbers() => Recording.Match("csharp.txt", UserProgram.Run());

    [Fact]
    public void A_program_of_the_second_release_gives_its_numbers() => Recording.Match("second-csharp.txt", SecondProgram.Run());
}
