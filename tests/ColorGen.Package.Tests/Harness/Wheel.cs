namespace ColorGen.Package.Tests.Harness;

/// <summary>
/// The Python package, installed outside the checkout in two environments: from a git URL, and from the wheel that pip built on
/// the way. The native executable is so built only once.
/// </summary>
public sealed class Wheel : IDisposable
{
    // Debian's packages of NumPy and of the build back end serve only the system's Python.
    private const string Python = "/usr/bin/python3";

    private readonly string _root = Directory.CreateTempSubdirectory("colorgen-").FullName;
    private readonly Lazy<(string FromGit, string FromWheel)> _environments;

    public Wheel() => _environments = new(Install);

    public string FromGit => _environments.Value.FromGit;

    public string FromWheel => _environments.Value.FromWheel;

    /// <summary>The folder that <c>import colorgen</c> finds.</summary>
    public string Package => Run(FromWheel, "python", "-c", "import colorgen; print(*colorgen.__path__)").Succeeded();

    public string NewFolder() => Directory.CreateDirectory(Path.Combine(_root, Guid.NewGuid().ToString("N")[..8])).FullName;

    /// <summary>Runs a program in a new folder. The path has only the environment and a C compiler, and so no .NET.</summary>
    public Command Run(string environment, params string[] command)
    {
        string folder = NewFolder();
        foreach (string program in (string[])["gcc", "as", "ld"])
            File.CreateSymbolicLink(Path.Combine(folder, program), $"/usr/bin/{program}");
        string[] variables = [$"PATH={environment}/bin:{folder}", $"HOME={folder}", "CC=gcc", "COLORGEN_CFLAGS=-O0"];
        return Command.Run(folder, "env", ["-i", .. variables, .. command]);
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);

    private (string, string) Install()
    {
        Linker.Require();
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Command.Run(_root, "env", Python, "-c", "import hatchling, numpy, pip").ExitCode == 0,
            "This needs Linux, whose own Python must have pip, hatchling and NumPy.");

        // A repository of the files as they are, committed or not.
        string repository = NewFolder(), cache = NewFolder();
        string Git(params string[] arguments) => Command.Run(
            Checkout.Root, "git", [$"--git-dir={repository}/.git", $"--work-tree={Checkout.Root}", .. arguments]).Succeeded();
        Command.Run(repository, "git", "init").Succeeded();
        Git("add", "--all");
        Git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--no-gpg-sign", "--message", "Test");

        // For a URL that names a commit, pip keeps the wheel in its cache.
        string fromGit = Install($"git+file://{repository}@{Git("rev-parse", "HEAD")}", cache);
        return (fromGit, Install(Directory.GetFiles(cache, "*.whl", SearchOption.AllDirectories).Single(), cache));
    }

    private string Install(string source, string cache)
    {
        string environment = NewFolder();
        Command.Run(_root, Python, "-m", "venv", "--without-pip", "--system-site-packages", environment).Succeeded();
        string[] offline = ["--no-index", "--no-build-isolation", "--disable-pip-version-check", "--cache-dir", cache];
        Command.Run(_root, $"{environment}/bin/python", ["-m", "pip", "install", .. offline, source]).Succeeded();
        return environment;
    }
}

[CollectionDefinition(nameof(Wheel))]
public sealed class SharedWheel : ICollectionFixture<Wheel>;
