namespace Tft28.Ui.Hal.Emulation;

/// <summary>The noise of an emulated resistive film.</summary>
/// <param name="Sigma">The standard deviation of each conversion, in counts; about 14 make a pixel.</param>
/// <param name="WildShare">The share of conversions, from 0 to 1, that land anywhere at all.</param>
/// <param name="Seed">The same seed gives the same noise.</param>
public readonly record struct TouchNoise(double Sigma, double WildShare = 0, int Seed = 0);
