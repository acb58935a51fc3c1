using System.Text.Json;

namespace ColorGen.Package.Tests;

[Collection(nameof(Feed))]
public class ToolTests(Feed feed)
{
    [Fact]
    public void The_tool_installs_and_runs_outside_the_checkout()
    {
        string folder = feed.NewFolder(), tool = Path.Combine(folder, "colorgen");
        Command.Run(folder, "dotnet", "tool", "install", "ColorGen.Tool", "--version", feed.Version, "--tool-path", ".")
            .Succeeded();

        Assert.StartsWith(feed.Version, Command.Run(folder, tool, "--version").Succeeded());
        using JsonDocument basis = JsonDocument.Parse(Command.Run(folder, tool, "basis", "gggg", "--format", "json").Succeeded());
        Assert.Equal(
            [[1, 2, 3, 4], [1, 3, 2, 4]],
            basis.RootElement.GetProperty("tree").EnumerateArray().Select(slot => slot.GetProperty("legs").Deserialize<int[]>()));
    }
}
