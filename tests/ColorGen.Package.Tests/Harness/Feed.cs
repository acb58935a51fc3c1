using ColorGen.Tests;

namespace ColorGen.Package.Tests.Harness;

/// <summary>The solution, packed once into a temporary folder whose subfolders have it as a package source.</summary>
public sealed class Feed : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("colorgen-").FullName;

    public Feed()
    {
        File.WriteAllText(Path.Combine(_root, "nuget.config"), """
            <configuration><packageSources><add key="colorgen-test" value="packages" /></packageSources></configuration>
            """);
        // With an artifacts path the checkout's own bin and obj stay as other tests need them.
        Command.Run(
            Checkout.Root, "dotnet", "pack", "ColorGen.sln", "-c", "Release", $"-p:Version={Version}", "-o", Packages,
            "--artifacts-path", Artifacts).Succeeded();
    }

    /// <summary>A new one each time, since NuGet would serve an earlier pack of the same version from its cache.</summary>
    public string Version { get; } = $"0.0.1-test{Guid.NewGuid():N}"[..20];

    public string Packages => Path.Combine(_root, "packages");

    /// <summary>Where the build that was packed keeps its files.</summary>
    public string Artifacts => Path.Combine(_root, "artifacts");

    /// <summary>A new folder outside the checkout, with a copy of one of the folders under Consumer.</summary>
    public string Copy(string consumer)
    {
        string source = Path.Combine(Checkout.Root, "tests", "ColorGen.Package.Tests", "Consumer", consumer), copy = NewFolder();
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var target = new FileInfo(Path.Combine(copy, Path.GetRelativePath(source, file)));
            target.Directory!.Create();
            File.WriteAllText(target.FullName, File.ReadAllText(file).Replace("PACKED_VERSION", Version));
        }
        return copy;
    }

    public string NewFolder() => Directory.CreateDirectory(Path.Combine(_root, Guid.NewGuid().ToString("N")[..8])).FullName;

    public void Dispose()
    {
        string cache = Command.Run(_root, "dotnet", "nuget", "locals", "global-packages", "--list").Succeeded().Split(": ", 2)[1];
        foreach (string folder in (string[])[_root, Path.Combine(cache, "colorgen", Version)])
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // No test restored the package, or on Windows the compiler server still holds it.
            }
        }
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
