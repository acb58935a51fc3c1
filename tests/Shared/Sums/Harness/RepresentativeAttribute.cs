namespace ColorGen.Sums.Tests.Harness;

/// <summary>Marks one of the few classes that between them have every member and every kind of basis.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RepresentativeAttribute : Attribute;
