add_portcheck_library(portcheck_report
    SOURCES Baseline.cpp FixedReport.cpp JobSize.cpp JsonReport.cpp ReportFile.cpp RunSections.cpp SarifReport.cpp
        TextReport.cpp
    LIBRARIES portcheck_model)
