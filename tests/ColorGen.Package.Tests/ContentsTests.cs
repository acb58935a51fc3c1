using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace ColorGen.Package.Tests;

[Collection(nameof(Feed))]
public sealed class ContentsTests(Feed feed) : IDisposable
{
    private readonly ZipArchive _package = ZipFile.OpenRead(Path.Combine(feed.Packages, $"ColorGen.{feed.Version}.nupkg"));

    public void Dispose() => _package.Dispose();

    [Fact]
    public void The_solution_packs_into_the_generator_and_the_tool() => Assert.Equal(
        [$"ColorGen.{feed.Version}.nupkg", $"ColorGen.Tool.{feed.Version}.nupkg"],
        Directory.GetFiles(feed.Packages).Select(Path.GetFileName).Order(StringComparer.Ordinal));

    [Fact]
    public void The_package_holds_the_runtime_the_generator_and_their_papers() => Assert.Equal(
        [
            "ColorGen.nuspec",
            "LICENSE",
            "README.md",
            "analyzers/dotnet/cs/ColorGen.Core.dll",
            "analyzers/dotnet/cs/ColorGen.Generator.dll",
            "build/net10.0/ColorGen.targets",
            "lib/net10.0/ColorGen.Runtime.dll",
            "lib/net10.0/ColorGen.Runtime.xml",
        ],
        _package.Entries.Select(entry => entry.FullName)
            .Where(name => name.Split('/')[0] is not ("_rels" or "package" or "[Content_Types].xml"))
            .Order(StringComparer.Ordinal));

    [Fact]
    public void It_names_its_licence_and_readme_and_depends_on_nothing()
    {
        using Stream nuspec = _package.GetEntry("ColorGen.nuspec")!.Open();
        var elements = XDocument.Load(nuspec).Descendants().ToLookup(element => element.Name.LocalName, element => element.Value);

        Assert.Equal(["MIT"], elements["license"]);
        Assert.Equal(["README.md"], elements["readme"]);
        Assert.Empty(elements["dependency"]);
    }

    [Fact]
    public void The_runtime_carries_its_symbols()
    {
        using var image = new MemoryStream();
        _package.GetEntry("lib/net10.0/ColorGen.Runtime.dll")!.Open().CopyTo(image);
        image.Position = 0;
        using var reader = new PEReader(image);

        Assert.Contains(reader.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }
}
