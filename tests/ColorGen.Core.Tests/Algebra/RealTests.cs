using System.Globalization;
using System.Numerics;
using ColorGen.Core.Algebra;

namespace ColorGen.Core.Tests.Algebra;

public class RealTests
{
    [Fact]
    public void Arithmetic_agrees_with_exact_fractions_to_31_digits()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            Real x = Fraction(random), y = Fraction(random);
            Rational a = x.ToRational(), b = y.ToRational();
            AssertClose(a + b, x + y);
            AssertClose(a - b, x - y);
            AssertClose(a * b, x * y);
            AssertClose(a / b, x / y);
            AssertClose(a.Abs(), x.Abs().Sqrt() * x.Abs().Sqrt());
        }
    }

    [Fact]
    public void A_fraction_of_any_size_keeps_31_digits()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 500; trial++)
        {
            Rational exact = Fraction(random) * new Rational(10, 7).Pow(random.Next(-1000, 1000));
            AssertClose(exact, exact);
        }
        Assert.Equal(long.MaxValue, ((Real)long.MaxValue).ToRational());
        Assert.Equal(long.MinValue + 1, ((Real)(long.MinValue + 1)).ToRational());
    }

    // Parsing rounds correctly.
    [Fact]
    public void The_double_is_the_nearest_one()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 500; trial++)
        {
            BigInteger digits = (BigInteger)random.NextInt64() * random.NextInt64();
            int exponent = random.Next(-200, 200);
            double expected = double.Parse(FormattableString.Invariant($"{digits}e{exponent}"), CultureInfo.InvariantCulture);
            Assert.Equal(expected, (new Rational(digits, 1) * ((Rational)10).Pow(exponent)).ToDouble());
        }
    }

    [Fact]
    public void A_fraction_is_found_again_after_square_roots()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 2000; trial++)
        {
            var exact = new Rational(random.Next(-9999, 9999), random.Next(1, 9999));
            Real root = ((Real)random.Next(2, 99)).Sqrt();
            Assert.Equal(exact, (exact * root / 7 * (7 / root)).AsFraction());
        }
    }

    [Fact]
    public void Other_numbers_are_no_small_fractions()
    {
        Assert.Null(((Real)2).Sqrt().AsFraction());
        Assert.Null(((Real)new Rational(148, 81)).AsFraction(largest: 100));
        Assert.Null((Real.One + ((Rational)10).Pow(-20)).AsFraction());
    }

    [Fact]
    public void Only_rounding_is_overlooked_in_a_comparison()
    {
        Real root = ((Real)2).Sqrt();
        Assert.True(root * root == 2);
        Assert.Equal(((Real)2).GetHashCode(), (root * root).GetHashCode());
        Assert.False(2 + (Real)((Rational)10).Pow(-25) == 2);
    }

    [Fact]
    public void Digits_are_rounded()
    {
        Assert.Equal("1.41421356237309504880168872421e+00", ((Real)2).Sqrt().ToString(30));
        Assert.Equal("-6.667e-03", ((Real)new Rational(-1, 150)).ToString(4));
        Assert.Equal("1.00e+03", ((Real)new Rational(9999, 10)).ToString(3));
    }

    private static Rational Fraction(Random random) => new(random.NextInt64() - long.MaxValue / 2, random.NextInt64(1, 1L << 60));

    private static void AssertClose(Rational expected, Real actual) =>
        Assert.InRange((actual.ToRational() / expected - 1).Abs().ToDouble(), 0, 1e-31);
}
