using BenchSupply;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddBenchSupply(builder.Configuration).AddIot().AddSimulator().AddMishapButtons();
await builder.Build().RunAsync();
