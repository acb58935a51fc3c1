using System.Text.Json;

namespace ColorGen.Tool.Tests.Channels;

public class ChannelsCommandTests
{
    [Fact]
    public void The_JSON_has_each_channel_with_its_size_and_factors()
    {
        JsonElement[] channels = Colorgen.Json("channels \"p p > j j j\"").List("channels");

        Assert.Equal(276, channels.Length);
        Assert.Equal(
            """{"pdg":[2,21,21,21,2],"process":"u g > g g u","treeSize":6,"colorAverage":"1/24","symmetryFactor":"1/2"}""",
            channels.Single(channel => channel.Text("process") == "u g > g g u").GetRawText());
    }

    [Theory]
    [InlineData("", 3), InlineData("--basis trace", 4)]
    public void The_size_is_that_of_the_basis(string options, int size)
    {
        JsonElement channel = Colorgen.Json($"channels \"u d > 3j\" {options}").List("channels").Single();

        Assert.Equal(size, channel.GetProperty("treeSize").GetInt32());
    }

    [Theory]
    [InlineData("emit \"p p > j j\" --language c --name sums", "--flavors")]
    [InlineData("emit \"p p > 8j\" --flavors 5 --language c --name sums", "The channel 'd d > d d d d d d~ d~ d~' is refused.")]
    [InlineData("emit \"p p > j j\" --flavors 5 --tree-structures 1 --language c --name sums", "a list of structures")]
    [InlineData("emit \"p p > j j\" --flavors 5 --language csharp --name Find", "one of the class's members")]
    [InlineData("channels \"p p > j j\" --flavors 6", "--flavors is 6; it must be from 0 to 5.")]
    public void A_family_that_cannot_be_served_is_refused(string line, string cause) =>
        Assert.Contains(cause, Colorgen.Run(line).Refused());

    [Theory]
    [InlineData("csharp"), InlineData("c"), InlineData("fortran"), InlineData("python")]
    public void The_header_says_which_kernel_serves_which_channels(string language)
    {
        string file = Colorgen.Run($"emit \"p p > z j\" --flavors 1 --only born --name sums --language {language}").Succeeded();

        Assert.Matches(@"Kernel 1 serves 6 channels:\n\W*g d > z d +g d~ > z d~ +d g > z d ", file);
    }
}
