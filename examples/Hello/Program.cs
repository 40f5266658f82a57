using Hello;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddTft28Ui().UseHomePage<CounterPage>().ScaleToPanel().AddSimulator();
await builder.Build().RunAsync();
