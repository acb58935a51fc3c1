namespace ColorGen.Tests;

/// <summary>The repository that the tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = Above(new(AppContext.BaseDirectory));

    private static string Above(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "ColorGen.sln"))
        ? folder.FullName
        : Above(folder.Parent ?? throw new FileNotFoundException("No folder above the tests holds ColorGen.sln."));
}
